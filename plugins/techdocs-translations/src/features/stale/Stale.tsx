import { createChunk } from '../../api/createChunk';
import { usePage } from '../../reader/PageModel';
import type { StaleProps } from './props';
import { StaleStatus } from './StaleStatus';

const useMarks = createChunk(() => import('./StaleSections'));

/** Says that a page is behind its original, and marks the sections where those are known. */
export function Stale(props: StaleProps) {
  const { inView } = usePage();
  const isOutdated = inView?.status === 'outdated';
  const marks = useMarks(isOutdated && !!inView.site.build?.hasDetails);
  if (marks) return <marks.StaleSections {...props} />;
  return isOutdated ? <StaleStatus beside={props.beside} /> : null;
}
