import { createChunk } from '../../api/createChunk';
import { usePage } from '../../reader/PageModel';
import type { StaleProps } from './props';
import { StaleStatus } from './StaleStatus';
import { useComparison } from './useComparison';

const useMarks = createChunk(() => import('./StaleSections'));

/** Says that a page is behind its original or differs from it, and marks the sections where those are known. */
export function Stale({
  isReplaced,
  ...props
}: StaleProps & { isReplaced: boolean }) {
  const { inView } = usePage();
  const comparison = useComparison(isReplaced);
  const isOutdated = inView?.status === 'outdated';
  const differs = Boolean(inView?.finding?.sections.length);
  const marks = useMarks(
    differs || (isOutdated && !!inView.site.build?.hasDetails),
  );
  if (marks) return <marks.StaleSections {...props} comparison={comparison} />;
  return isOutdated ? <StaleStatus beside={props.beside} /> : null;
}
