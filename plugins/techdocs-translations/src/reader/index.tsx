import useMediaQuery from '@material-ui/core/useMediaQuery';
import { PageCompanion } from '../page/PageCompanion';
import { LanguageSwitcher } from '../switcher/LanguageSwitcher';
import { useAnnounceHeader, useHasHeader } from './headerPresence';
import { useReaderPlace } from './useReaderPlace';

function HeaderSwitcher() {
  useAnnounceHeader();
  const place = useReaderPlace();
  return place ? <LanguageSwitcher place={place} /> : null;
}

/** On a phone the header has no room beside its title and search box. */
export function HeaderAddon() {
  const isPhone = useMediaQuery('(max-width: 599px)', { noSsr: true });
  return isPhone ? null : <HeaderSwitcher />;
}

/**
 * The subheader is the one location that every layout renders, even for a page
 * that is not found. So it carries all that we do to the page, and the
 * switcher where there is no header.
 */
export function SubheaderAddon() {
  const hasHeader = useHasHeader();
  const place = useReaderPlace();
  if (!place) return null;
  return (
    <PageCompanion place={place}>
      {!hasHeader && <LanguageSwitcher place={place} />}
    </PageCompanion>
  );
}
