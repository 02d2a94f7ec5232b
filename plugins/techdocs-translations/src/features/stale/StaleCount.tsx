import { useWords } from '../../i18n/useWords';
import { useChanges } from './useChanges';

export function StaleCount() {
  const { t } = useWords();
  const count = useChanges().length;
  return count > 0 ? <strong>{t('stale.count', { count })}</strong> : null;
}
