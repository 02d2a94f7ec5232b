import type { Words } from '../../i18n/useWords';
import type { Told } from '../../reader/Status';
import { Marks, toneOf } from './findMarks';

/** What the status line says. Only of what the build has `recorded` does it say that the original has changed. */
export function describeMarks(
  { marks, gaps, isBeyondBuild }: Marks,
  recorded: number,
  { t }: Words,
): Told | undefined {
  const countOf = (kind: string) =>
    marks.filter(mark => mark.kind === kind).length;
  const differing =
    marks.filter(mark => toneOf(mark) === 'warning').length +
    gaps.flatMap(({ sections }) => sections).length;

  if (!isBeyondBuild) {
    if (recorded === 0) return undefined;
    const isQuiet = countOf('reworded') === recorded;
    const sentence = t('stale.count', { count: recorded });
    return { sentence, tone: isQuiet ? 'quiet' : 'warning' };
  }
  const counts = [
    ['stale.differing', differing],
    ['stale.untranslatedCount', countOf('untranslated')],
    ['stale.rewordedCount', countOf('reworded')],
  ] as const;
  return {
    sentence: counts
      .filter(([, count]) => count > 0)
      .map(([key, count]) => t(key, { count }))
      .join(' '),
    tone: differing > 0 ? 'warning' : 'quiet',
  };
}
