import { useWords } from '../i18n/useWords';

export const NEW_TAB = { target: '_blank', rel: 'noopener noreferrer' };

export function NewTabMark() {
  const { t } = useWords();
  return (
    <span role="img" aria-label={t('link.newTab')}>
      {'\u00a0↗\ufe0e'}
    </span>
  );
}
