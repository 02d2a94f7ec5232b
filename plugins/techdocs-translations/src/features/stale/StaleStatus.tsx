import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { Status, Told } from '../../reader/Status';
import { SwitchLink } from '../../reader/SwitchLink';
import { NoticeButton } from '../../ui/Notice';
import type { StaleProps } from './props';
import { sourceOf } from './source';

/** The status of a page that is behind. Without a sentence, no more is known than that. */
export function StaleStatus({
  sentence,
  tone = 'warning',
  step,
  beside,
}: Partial<Told> & Pick<StaleProps, 'beside'>) {
  const { t } = useWords();
  const page = usePage();
  const source = sourceOf(page);
  return (
    <Status sentence={sentence ?? t('notice.outdated')} tone={tone} step={step}>
      {step && (
        <NoticeButton onClick={step.take}>
          {step.label} <span aria-hidden>↓</span>
        </NoticeButton>
      )}
      {source && !beside.isOn && (
        <NoticeButton onClick={() => beside.show(source.language)}>
          {t('stale.beside')}
        </NoticeButton>
      )}
      {page.original && (
        <SwitchLink to={page.original}>{t('link.original')}</SwitchLink>
      )}
    </Status>
  );
}
