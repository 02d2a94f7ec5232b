import Portal from '@material-ui/core/Portal';
import { useTheme } from '@material-ui/core/styles';
import { useCallback, useState } from 'react';
import { useWords } from '../../i18n/useWords';
import { startOf } from '../../reader/place';
import { useSlot } from '../../reader/useSlot';
import { LanguageName, nameOf } from '../../ui/LanguageName';
import { Blocks, useLabelStyle } from './parts';
import { MarkProps, useMachineOffer } from './useMachineOffer';

/** Words beside a heading, which open the original's present text below it. */
export function ChangedSection(props: MarkProps & { error?: Error }) {
  const { kind, own, original, source, isBeside, error } = props;
  const { t, interfaceLanguage } = useWords();
  const { palette } = useTheme();
  const style = useLabelStyle();
  const [isUnfolded, setUnfolded] = useState(false);
  const { button, translation } = useMachineOffer(props, () =>
    setUnfolded(true),
  );
  const [isFoldedAway, setFoldedAway] = useState(false);
  const isOpen = translation ? !isFoldedAway : isUnfolded;
  const toggle = () =>
    translation ? setFoldedAway(isOpen) : setUnfolded(!isOpen);
  const opens = !isBeside && kind === 'changed';
  const start = startOf(own!);
  const hasHeading = own!.heading !== undefined;
  const label = useSlot(
    useCallback(
      (slot: HTMLElement) => {
        if (!hasHeading) return start.before(slot);
        slot.style.cssText =
          'display:inline-block;line-height:0;vertical-align:middle';
        return start.append(slot);
      },
      [start, hasHeading],
    ),
  );
  const below = useCallback(
    (slot: HTMLElement) =>
      hasHeading ? start.after(slot) : start.before(slot),
    [start, hasHeading],
  );
  const panel = useSlot(isOpen && opens ? below : undefined);

  const failure =
    error &&
    t('beside.failed', {
      language: nameOf(source.site),
      reason: error.message,
    });
  return (
    <>
      {label && (
        <Portal container={label}>
          {opens ? (
            <button
              type="button"
              lang={interfaceLanguage}
              aria-expanded={isOpen}
              style={{ ...style, cursor: 'pointer' }}
              onClick={toggle}
            >
              {t('stale.changed')} <span aria-hidden>{isOpen ? '▴' : '▾'}</span>
            </button>
          ) : (
            <span
              lang={interfaceLanguage}
              style={{ ...style, display: 'inline-block' }}
            >
              {t(kind === 'removed' ? 'stale.removed' : 'stale.changed')}
            </span>
          )}{' '}
          {opens && button}
        </Portal>
      )}
      {panel && (
        <Portal container={panel}>
          <div
            role="group"
            aria-label={t('stale.present')}
            style={{
              padding: '8px 16px',
              borderInlineStart: `4px solid ${palette.warning.main}`,
              background: palette.background.paper,
            }}
          >
            <small lang={interfaceLanguage}>
              {t('stale.present')}
              {!translation && (
                <>
                  {' '}
                  · <LanguageName site={source.site} />
                </>
              )}
            </small>
            {translation}
            {!translation && original?.heading && (
              <div lang={source.language} dir="auto">
                <strong>{original.heading.text}</strong>
              </div>
            )}
            {original ? (
              <Blocks section={original} />
            ) : (
              <p role="status">{failure ?? t('choice.checking')}</p>
            )}
          </div>
        </Portal>
      )}
    </>
  );
}
