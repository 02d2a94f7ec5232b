import {
  Alternate,
  languageDirection,
} from 'backstage-plugin-techdocs-translations-common';
import { useLayoutEffect, useMemo, useState } from 'react';
import { useWords } from '../../i18n/useWords';
import { FailSafe } from '../../reader/FailSafe';
import { elementsOf } from '../../reader/place';
import { Notice } from '../../ui/Notice';
import type { Mark } from './findMarks';
import type { OriginalProps } from './Original';

/** What is still the original's text in a marked section, which gets its true `lang` and `dir`. */
export function useCopiedBlocks(mark: Mark, { language }: Alternate) {
  const { own, original, differences } = mark;
  const isCopied = differences.some(
    ({ kind }) => kind === 'untranslated-section',
  );
  const blocks = useMemo(() => {
    const hasOwnTitle = own.heading?.text !== original?.heading?.text;
    const copied = hasOwnTitle ? { ...own, heading: undefined } : own;
    return isCopied ? elementsOf([copied]) : [];
  }, [own, original, isCopied]);
  useLayoutEffect(() => {
    const dir = languageDirection(language);
    blocks.forEach(block => Object.assign(block, { lang: language, dir }));
  }, [blocks, language]);
  return blocks;
}

/** The opened mark of a section that nobody has translated. The machine translates it where it stands. */
export function Untranslated({
  blocks,
  source,
  machine,
}: OriginalProps & { blocks: readonly Element[] }) {
  const { t } = useWords();
  const [isAsked, setAsked] = useState<boolean>();
  if (machine && (isAsked ?? machine.isOn))
    return (
      <FailSafe>
        <machine.Section
          blocks={blocks}
          source={source}
          onClose={() => setAsked(false)}
        />
      </FailSafe>
    );
  return (
    <Notice sentence={t('stale.copy')}>
      <FailSafe>
        {machine && (
          <machine.Button source={source} onClick={() => setAsked(true)} />
        )}
      </FailSafe>
    </Notice>
  );
}
