import { ComponentType } from 'react';
import { useMachineWords } from '../../i18n/useMachineWords';
import type { ProviderError } from '../../api/machine/ProviderError';
import { nameOf } from '../../ui/LanguageName';
import { NoticeButton, NoticeProps } from '../../ui/Notice';
import type { Tone } from '../../ui/ToneIcon';
import type { Translation } from './useTranslation';

type Translate = ReturnType<typeof useMachineWords>;

function describeTrouble(
  { error, unusable }: Translation,
  t: Translate,
): string | undefined {
  const reason = (error as ProviderError | undefined)?.reason;
  if (reason === 'quota' || reason === 'busy') return t(`machine.${reason}`);
  if (reason === 'download') return t('machine.noDownload');
  if (error) return t('machine.failed', { reason: error.message });
  return unusable ? t('machine.unusable', { count: unusable }) : undefined;
}

function describeActivity(
  { isWaiting, download }: Translation,
  t: Translate,
): string {
  if (isWaiting) return t('machine.waiting');
  return t(download === undefined ? 'machine.working' : 'machine.downloading');
}

function describe(
  { engine, lack }: Translation,
  language: string,
  t: Translate,
): string {
  const name = nameOf({ language });
  if (lack === 'forbidden' || lack === 'unchecked') return t(`machine.${lack}`);
  if (lack) return t('machine.unsupported', { language: name });
  if (!engine) return t('machine.label', { language: name });
  const { id, name: provider } = engine.provider;
  return id === 'browser'
    ? t('machine.byBrowser', { language: name })
    : t('machine.by', { language: name, provider });
}

/** Says that a machine has translated, who, and how far it has got. */
export function Label({
  Frame,
  translation,
  language,
  onClose,
}: {
  Frame: ComponentType<NoticeProps & { tone: Tone }>;
  translation: Translation;
  language: string;
  onClose(): void;
}) {
  const t = useMachineWords();
  const { lack, error, isFinished, total, done, download, retry } = translation;
  const isWorking = !lack && !error && !isFinished;
  const trouble = describeTrouble(translation, t);
  const activity = describeActivity(translation, t);
  let close: string = t(isWorking ? 'machine.cancel' : 'machine.showOriginal');
  if (lack) close = t('machine.turnOff');
  const sentence = [
    describe(translation, language, t),
    isWorking && activity,
    trouble,
  ];

  return (
    <Frame
      tone={lack || trouble ? 'warning' : 'quiet'}
      sentence={sentence.filter(Boolean).join(' ')}
    >
      {isWorking && (
        <progress
          aria-label={activity}
          value={download ?? (total && done ? done / total : undefined)}
          style={{ width: 96 }}
        />
      )}
      {(error || lack === 'unchecked') && (
        <NoticeButton onClick={retry}>{t('machine.retry')}</NoticeButton>
      )}
      <NoticeButton onClick={onClose}>{close}</NoticeButton>
    </Frame>
  );
}
