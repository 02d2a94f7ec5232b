import {
  findingKey,
  readSections,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { DOM } from '../../reader/place';
import { useOtherPage } from '../../reader/useOtherPage';
import { usePageStyle } from '../../reader/usePageStyle';
import type { Comparison } from './compareInView';
import { describeMarks } from './describeMarks';
import { findMarks } from './findMarks';
import { GapFold } from './GapFold';
import { InBatches } from './InBatches';
import { UNPRINTED_MARKS } from './markStyle';
import type { StaleProps } from './props';
import { SectionMark } from './SectionMark';
import { sourceOf } from './source';
import { StaleStatus } from './StaleStatus';
import { useChanges } from './useChanges';
import { useNextMark } from './useNextMark';

/** Marks the sections of a page that are behind, shows those that it lacks, and counts them in the status line. */
export function StaleSections({
  machine,
  beside,
  comparison,
}: StaleProps & { comparison?: Comparison }) {
  const words = useWords();
  const model = usePage();
  const { content, inView } = model;
  const changes = useChanges();
  const source = sourceOf(model);
  const fetched = useOtherPage(
    changes.length > 0 && !comparison ? source : undefined,
  );
  const page = comparison?.page ?? fetched.page;
  const own = useMemo(
    () =>
      comparison?.translation ??
      (content ? readSections<Node>(content.article, DOM) : []),
    [comparison, content],
  );
  const found = useMemo(
    () => findMarks(changes, own, page?.sections, comparison),
    [changes, own, page, comparison],
  );
  const { marks, gaps } = found;
  const folds = beside.isOn || !content ? [] : gaps;
  const next = useNextMark();
  usePageStyle(UNPRINTED_MARKS, 'print');

  const status = describeMarks(found, changes.length, words);
  const shared = source && { source, page, error: fetched.error, machine };
  const step = shared && marks.length + folds.length > 0 ? next : undefined;
  const here = findingKey(inView!.url);
  const elements = shared
    ? [
        ...marks.map(mark => {
          const id = `${here}#${mark.own.id}`;
          const props = { id, mark, isBeside: beside.isOn };
          return <SectionMark key={id} {...props} {...shared} />;
        }),
        ...folds.map(gap => {
          const id = `${here} ${gap.sections[0].id}`;
          return <GapFold key={id} id={id} gap={gap} {...shared} />;
        }),
      ]
    : [];
  return (
    <>
      {(status || inView!.status === 'outdated') && (
        <StaleStatus {...status} step={step} beside={beside} />
      )}
      <InBatches elements={elements} />
    </>
  );
}
