import { useTheme } from '@material-ui/core/styles';
import {
  Alternate,
  ChangedWords,
  Difference,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { useCallback, useLayoutEffect, useMemo, useState } from 'react';
import { useWords } from '../../i18n/useWords';
import type { OtherPage } from '../../reader/borrow';
import { CopyButtons } from '../../reader/CopyButtons';
import { FailSafe } from '../../reader/FailSafe';
import { reveal } from '../../reader/folds';
import { elementsOf } from '../../reader/place';
import { useBorrowed } from '../../reader/useBorrowed';
import { usePageStyle } from '../../reader/usePageStyle';
import { LanguageName, nameOf } from '../../ui/LanguageName';
import { findChangedWords } from './findChangedWords';
import { highlight, toHighlighted } from './highlight';
import { HIGHLIGHT, PANEL, panelStyle } from './markStyle';
import type { StaleProps } from './props';

/** What each mark of a page needs to show the original. */
export interface OriginalProps extends Pick<StaleProps, 'machine'> {
  source: Alternate;
  page?: OtherPage;
  error?: Error;
}

/** Some sections of the original, in an opened mark, with what differs highlighted on both sides. A reader who has machine translation on need not ask for it. */
export function Original({
  sections,
  differences,
  words,
  source,
  page,
  error,
  machine,
}: OriginalProps & {
  sections?: Section<Node>[];
  differences?: Difference<Node>[];
  words?: ChangedWords[];
}) {
  const { t, interfaceLanguage } = useWords();
  usePageStyle(panelStyle(useTheme()));
  const toHtml = useMemo(() => {
    const spots = [
      ...findChangedWords(sections ?? [], words ?? []),
      ...(differences?.flatMap(({ inOriginal }) => inOriginal) ?? []),
    ];
    return (block: Element) => toHighlighted(block, spots);
  }, [sections, words, differences]);
  const copies = useBorrowed(page, sections, toHtml);
  useLayoutEffect(
    () =>
      highlight(
        differences?.flatMap(({ inTranslation }) => inTranslation) ?? [],
      ),
    [differences],
  );
  const blocks = useMemo(() => copies && elementsOf(copies), [copies]);
  const fill = useCallback(
    (box: HTMLElement | null) => {
      box?.replaceChildren(...(blocks ?? []));
      reveal(box?.querySelector(`[${HIGHLIGHT}]`));
    },
    [blocks],
  );
  const [isAsked, setAsked] = useState<boolean>();
  const isTranslated = machine && (isAsked ?? machine.isOn);

  const waiting = error
    ? t('beside.failed', {
        language: nameOf(source.site),
        reason: error.message,
      })
    : t('choice.checking');
  return (
    <div role="group" aria-label={t('stale.present')} {...{ [PANEL]: '' }}>
      <div lang={interfaceLanguage} dir="auto">
        <span>
          {t('stale.present')}
          {!isTranslated && (
            <>
              {' · '}
              <LanguageName site={source.site} />
            </>
          )}
        </span>
        <FailSafe>
          {machine && blocks && !isTranslated && (
            <machine.Button source={source} onClick={() => setAsked(true)} />
          )}
        </FailSafe>
      </div>
      <FailSafe>
        {isTranslated && blocks && (
          <machine.Section
            blocks={blocks}
            source={source}
            onClose={() => setAsked(false)}
          />
        )}
      </FailSafe>
      <div ref={fill} />
      {blocks ? (
        <CopyButtons blocks={blocks} />
      ) : (
        <p role="status">{waiting}</p>
      )}
    </div>
  );
}
