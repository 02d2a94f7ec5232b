import { useTheme } from '@material-ui/core/styles';
import { useCallback, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import { useWords } from '../../i18n/useWords';
import { reveal } from '../../reader/folds';
import { startOf } from '../../reader/place';
import { useSlot } from '../../reader/useSlot';
import { ToneIcon } from '../../ui/ToneIcon';
import { ColumnHighlights } from './ColumnHighlights';
import { hasHighlights, Mark, toneOf } from './findMarks';
import { labelStyle, MARK } from './markStyle';
import { Original, OriginalProps } from './Original';
import { Untranslated, useCopiedBlocks } from './Untranslated';
import { useOpened } from './useOpened';

interface Props extends OriginalProps {
  id: string;
  mark: Mark;
  /** Side by side shows the original already, so the mark only highlights. */
  isBeside: boolean;
}

/** Words beside a heading, which open the original's present text below it. */
export function SectionMark({ id, mark, isBeside, ...props }: Props) {
  const { kind, own, original, differences, change } = mark;
  const { t, interfaceLanguage } = useWords();
  const [isOpen, setOpen] = useOpened(id, props.machine?.isOn);
  const [isHighlighted, setHighlighted] = useState(false);
  const opens = !isBeside && kind !== 'removed' && kind !== 'extra';
  const highlights = isBeside && hasHighlights(mark);
  const copied = useCopiedBlocks(mark, props.source);
  const sections = useMemo(() => original && [original], [original]);

  const start = startOf(own);
  const hasHeading = own.heading !== undefined;
  const atHeading = useCallback(
    (slot: HTMLElement) => {
      if (!hasHeading) return start.before(slot);
      slot.style.cssText =
        'display:inline-block;line-height:0;vertical-align:middle;margin-inline-start:4px';
      return start.append(slot);
    },
    [start, hasHeading],
  );
  const belowHeading = useCallback(
    (slot: HTMLElement) =>
      hasHeading ? start.after(slot) : start.before(slot),
    [start, hasHeading],
  );
  const label = useSlot(atHeading);
  const panel = useSlot(isOpen && opens ? belowHeading : undefined);

  const tone = toneOf(mark);
  const style = labelStyle(useTheme(), tone);
  const attributes = { [MARK]: tone, lang: interfaceLanguage, dir: 'auto' };
  const words = (
    <>
      {tone === 'warning' && <ToneIcon tone={tone} />}
      {t(`stale.${kind}`)}
    </>
  );
  const isOn = isBeside ? isHighlighted : isOpen;
  function toggle(): void {
    if (!isOn) reveal(differences.flatMap(each => each.inTranslation)[0]?.node);
    (isBeside ? setHighlighted : setOpen)(!isOn);
  }
  const shown =
    opens || highlights ? (
      <button
        type="button"
        {...attributes}
        style={{ ...style, cursor: 'pointer' }}
        aria-expanded={opens ? isOn : undefined}
        aria-pressed={highlights ? isOn : undefined}
        onClick={toggle}
      >
        {words} <span aria-hidden>{isOn ? '▴' : '▾'}</span>
      </button>
    ) : (
      <span {...attributes} style={style} tabIndex={-1}>
        {words}
      </span>
    );
  const opened =
    kind === 'untranslated' ? (
      <Untranslated {...props} blocks={copied} />
    ) : (
      <Original
        {...props}
        sections={sections}
        differences={differences}
        words={change?.words}
      />
    );
  return (
    <>
      {label && createPortal(shown, label)}
      {panel && createPortal(opened, panel)}
      {highlights && isOn && props.page && (
        <ColumnHighlights mark={mark} page={props.page} />
      )}
    </>
  );
}
