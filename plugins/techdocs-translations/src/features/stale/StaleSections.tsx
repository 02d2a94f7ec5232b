import { useTheme } from '@material-ui/core/styles';
import { readSections } from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { DOM } from '../../reader/place';
import { useOtherPage } from '../../reader/useOtherPage';
import { usePageStyle } from '../../reader/usePageStyle';
import { findMarks } from './findMarks';
import { GapFold } from './GapFold';
import { markStyle } from './markStyle';
import type { StaleProps } from './props';
import { SectionMark } from './SectionMark';
import { sourceOf } from './source';
import { StaleStatus } from './StaleStatus';
import { useChanges } from './useChanges';
import { useNextMark } from './useNextMark';

/** Marks the sections of a page that are behind, shows those that it lacks, and counts them in the status line. */
export function StaleSections({ machine, beside }: StaleProps) {
  const { t } = useWords();
  const model = usePage();
  const { content, inView } = model;
  const changes = useChanges();
  const source = sourceOf(model);
  const { page, error } = useOtherPage(changes.length > 0 ? source : undefined);
  const own = useMemo(
    () => (content ? readSections<Node>(content.article, DOM) : []),
    [content],
  );
  const { marks, gaps } = useMemo(
    () => findMarks(changes, own, page?.sections),
    [changes, own, page],
  );
  const folds = beside.isOn || !content ? [] : gaps;
  const next = useNextMark();
  usePageStyle(markStyle(useTheme()));

  const count = changes.length;
  const shared = source && { source, page, error, machine };
  return (
    <>
      <StaleStatus
        sentence={count > 0 ? t('stale.count', { count }) : undefined}
        step={shared && marks.length + folds.length > 0 ? next : undefined}
        beside={beside}
      />
      {shared &&
        marks.map(mark => {
          const id = `${inView!.url}#${mark.own.id}`;
          const props = { id, mark, isBeside: beside.isOn };
          return <SectionMark key={id} {...props} {...shared} />;
        })}
      {shared &&
        folds.map(gap => {
          const id = `${inView!.url} ${gap.sections[0].id}`;
          return <GapFold key={id} id={id} gap={gap} {...shared} />;
        })}
    </>
  );
}
