import { useMemo } from 'react';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { topOf } from '../../reader/place';
import type { Told } from '../../reader/Status';
import { MARK } from './markStyle';

/** The step to the first mark that is still ahead, and after the last to the first. */
export function useNextMark(): Told['step'] {
  const { t } = useWords();
  const article = usePage().content?.article;
  return useMemo(() => {
    let last: HTMLElement | undefined;
    function take(): void {
      const marks = [...article!.querySelectorAll<HTMLElement>(`[${MARK}]`)];
      // The last marks of a page cannot be scrolled to the top.
      const isAtLast = last && topOf(last) < window.innerHeight;
      const passed = isAtLast && window.scrollY > 0 ? marks.indexOf(last!) : -1;
      last = marks.slice(passed + 1).find(mark => topOf(mark) > 0) ?? marks[0];
      last?.scrollIntoView();
      last?.focus({ preventScroll: true });
    }
    return article && { label: t('stale.next'), take };
  }, [article, t]);
}
