import { useTheme } from '@material-ui/core/styles';
import { useLayoutEffect } from 'react';
import type { OtherPage } from '../../reader/borrow';
import { reveal } from '../../reader/folds';
import { usePage } from '../../reader/PageModel';
import { usePageStyle } from '../../reader/usePageStyle';
import { findChangedWords } from './findChangedWords';
import type { Mark } from './findMarks';
import { highlight } from './highlight';
import { toColumnSpots } from './inColumn';
import { panelStyle } from './markStyle';

/** Highlights what differs in a section, in both columns of side by side. */
export function ColumnHighlights({
  mark: { original, differences, change },
  page,
}: {
  mark: Mark;
  page: OtherPage;
}) {
  const article = usePage().content?.article;
  usePageStyle(panelStyle(useTheme()));
  useLayoutEffect(() => {
    if (!article || !original) return undefined;
    const inOriginal = [
      ...findChangedWords([original], change?.words ?? []),
      ...differences.flatMap(each => each.inOriginal),
    ];
    const spots = [
      ...differences.flatMap(each => each.inTranslation),
      ...toColumnSpots(inOriginal, page, article),
    ];
    reveal(spots[0]?.node);
    return highlight(spots);
  }, [article, page, original, differences, change]);
  return null;
}
