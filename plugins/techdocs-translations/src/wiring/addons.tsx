import { TechDocsAddonLocations } from '@backstage/plugin-techdocs-react';
import { useState } from 'react';
import { useLocation } from 'react-router-dom';
import { createChunk } from '../api/createChunk';
import { FailSafe } from '../reader/FailSafe';
import { NO_SUBHEADER_PADDING } from '../reader/techDocs';
import { Seat, Seats, useSeats } from '../reader/useSeats';

const useDocsPage = createChunk(() => import('./DocsPage'));

function Seated(seats: Seats) {
  // So that the next page asks again, where this one could not load it.
  useLocation();
  const page = useDocsPage();
  return page ? <page.DocsPage {...seats} /> : null;
}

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
          <style>{NO_SUBHEADER_PADDING}</style>
        </div>
      )}
      <FailSafe>{seats && <Seated {...seats} />}</FailSafe>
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
