import { TechDocsAddonLocations } from '@backstage/plugin-techdocs-react';
import { lazy, useState } from 'react';
import type { Seat } from '../api/shared';
import { useSeats } from '../reader/useSeats';
import { FailSafe } from '../ui/FailSafe';

const DocsPage = lazy(() =>
  import('./DocsPage').then(m => ({ default: m.DocsPage })),
);

// TechDocs pads its subheader as soon as any addon is registered there. Where
// ours is alone, that padding would push every docs page down.
const NO_PADDING =
  'div:has(>div>[data-techdocs-translations]:only-child){padding-top:0!important}';

function Addon({ location }: Pick<Seat, 'location'>) {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const seats = useSeats(location, element);
  return (
    <>
      {location === 'header' ? (
        <div ref={setElement} style={{ display: 'contents' }} />
      ) : (
        <div
          ref={setElement}
          data-techdocs-translations
          style={{ flex: 1, minWidth: 0, alignSelf: 'center' }}
        >
          <style>{NO_PADDING}</style>
        </div>
      )}
      <FailSafe>{seats && <DocsPage {...seats} />}</FailSafe>
    </>
  );
}

export const headerAddon = {
  name: 'LanguageSwitcher',
  location: TechDocsAddonLocations.Header,
  component: () => <Addon location="header" />,
};

export const subheaderAddon = {
  name: 'LanguageSubheader',
  location: TechDocsAddonLocations.Subheader,
  component: () => <Addon location="subheader" />,
};
