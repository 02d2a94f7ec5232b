import { useWords } from './useWords';

export function NewTabMark() {
  const { t } = useWords();
  return (
    <span role="img" aria-label={t('link.newTab')}>
      {'\u00a0↗\ufe0e'}
    </span>
  );
}
