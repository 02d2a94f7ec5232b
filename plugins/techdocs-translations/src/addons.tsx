import { TechDocsAddonLocations } from '@backstage/plugin-techdocs-react';
import { lazy } from 'react';
import { FailSafe } from './common/FailSafe';

const loadReader = () => import('./reader');
const Header = lazy(async () => ({
  default: (await loadReader()).HeaderAddon,
}));
const Subheader = lazy(async () => ({
  default: (await loadReader()).SubheaderAddon,
}));

// TechDocs pads its subheader as soon as any addon is registered there. Where
// ours is alone, that padding would push every docs page down.
const NO_PADDING =
  'div:has(>div>[data-techdocs-translations]:only-child){padding-top:0!important}';

export const headerAddon = {
  name: 'LanguageSwitcher',
  location: TechDocsAddonLocations.Header,
  component: () => (
    <FailSafe>
      <Header />
    </FailSafe>
  ),
};

export const subheaderAddon = {
  name: 'LanguageSubheader',
  location: TechDocsAddonLocations.Subheader,
  component: () => (
    <div
      data-techdocs-translations
      style={{ flex: 1, minWidth: 0, alignSelf: 'center' }}
    >
      <style>{NO_PADDING}</style>
      <FailSafe>
        <Subheader />
      </FailSafe>
    </div>
  ),
};
