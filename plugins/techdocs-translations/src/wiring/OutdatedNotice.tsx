import { StatusNotice } from '../features/notices/Notices';
import { StaleCount } from '../features/stale/StaleCount';

/** The notice of an outdated page, with the count of its sections. */
export function OutdatedNotice() {
  return (
    <StatusNotice kind="outdated">
      <StaleCount />
    </StatusNotice>
  );
}
