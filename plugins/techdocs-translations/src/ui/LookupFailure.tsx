import { Callout } from './Callout';
import { useOverviewWords } from '../i18n/useOverviewWords';
import { TextButton } from './TextButton';

export function LookupFailure({
  error,
  onRetry,
}: {
  error: Error;
  onRetry(): void;
}) {
  const { t } = useOverviewWords();
  return (
    <Callout role="alert">
      {t('card.failed')} {error.message}{' '}
      <TextButton onClick={onRetry}>{t('card.retry')}</TextButton>
    </Callout>
  );
}
