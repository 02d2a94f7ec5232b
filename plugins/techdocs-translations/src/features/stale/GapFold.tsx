import { useTheme } from '@material-ui/core/styles';
import { ADDED } from 'backstage-plugin-techdocs-translations-common';
import { useCallback } from 'react';
import { createPortal } from 'react-dom';
import { useWords } from '../../i18n/useWords';
import { Content } from '../../reader/content';
import { lenders } from '../../reader/lenders';
import { startOf } from '../../reader/place';
import { useSlot } from '../../reader/useSlot';
import type { Gap } from './findMarks';
import { FOLD, labelStyle, MARK } from './markStyle';
import { Original, OriginalProps } from './Original';
import { useOpened } from './useOpened';

/** Neighbouring sections of the original, folded, where the translation would have them. */
export function GapFold({
  id,
  gap: { before, sections },
  ...props
}: OriginalProps & { id: string; gap: Gap }) {
  const { page, source, machine } = props;
  const { t, interfaceLanguage } = useWords();
  const [isOpen, setOpen] = useOpened(id, machine?.isOn);
  const next = before && startOf(before);
  const slot = useSlot(
    useCallback(
      (element: HTMLElement, { article }: Content) => {
        element.setAttribute(FOLD, '');
        element.style.marginBlock = '1em';
        if (next) next.before(element);
        else article.append(element);
      },
      [next],
    ),
  );
  // A switch from the closed fold leads to its first section.
  const standIn = (button: HTMLElement | null) =>
    button &&
    lenders.set(button, {
      siteId: source.id,
      sections: page!.sections,
      block: startOf(sections[0]),
    });

  const style = labelStyle(useTheme(), 'gap');
  const title = sections.length === 1 && sections[0].heading?.text;
  const fold = (
    <>
      <button
        ref={standIn}
        type="button"
        {...{ [MARK]: 'gap', [ADDED]: '' }}
        lang={interfaceLanguage}
        dir="auto"
        style={{ ...style, cursor: 'pointer' }}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <span>
          {title && (
            <>
              <bdi lang={source.language}>{title}</bdi>
              {' · '}
            </>
          )}
          {sections.length === 1
            ? t('stale.missing')
            : t('stale.gaps', { count: sections.length })}
        </span>{' '}
        <span aria-hidden>{isOpen ? '▴' : '▾'}</span>
      </button>
      {isOpen && <Original {...props} sections={sections} />}
    </>
  );
  return slot ? createPortal(fold, slot) : null;
}
