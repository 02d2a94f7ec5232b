import { PageCompanion } from '../page/PageCompanion';
import { LanguageSwitcher } from '../switcher/LanguageSwitcher';
import { useAnnounceHeader, useHasHeader } from './headerPresence';
import { useReaderPlace } from './useReaderPlace';

export function HeaderAddon() {
  useAnnounceHeader();
  const place = useReaderPlace();
  return place ? <LanguageSwitcher place={place} /> : null;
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
