import { lazy, ReactElement } from 'react';
import { usePage } from '../../reader/PageModel';

const Status = lazy(() =>
  import('./Notices').then(m => ({ default: m.StatusNotice })),
);
const NotFound = lazy(() =>
  import('./Notices').then(m => ({ default: m.NotFoundNotice })),
);
const OfferLine = lazy(() =>
  import('./Offer').then(m => ({ default: m.Offer })),
);

/** What a reader has to be told about the page in view. `action` is offered where their language lacks it. */
export function Notices({
  outdated,
  action,
}: Record<'outdated' | 'action', ReactElement>) {
  const { inView, isNotFound, machined } = usePage();
  if (isNotFound) return <NotFound action={action} />;
  if (inView?.status === 'outdated') return outdated;
  if (inView?.status === 'copy')
    return machined ? null : <Status kind="copy" action={action} />;
  return inView?.versionDifference === 'older' ? (
    <Status kind="olderVersion" />
  ) : null;
}

export function Offer() {
  const { offered, isNotFound } = usePage();
  return offered && !isNotFound ? <OfferLine alternate={offered} /> : null;
}
