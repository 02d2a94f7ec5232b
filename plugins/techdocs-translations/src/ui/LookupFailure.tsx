import Button from '@material-ui/core/Button';
import { Callout } from './Callout';
import { useOverviewWords } from '../i18n/useOverviewWords';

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
      <Button size="small" onClick={onRetry}>
        {t('card.retry')}
      </Button>
    </Callout>
  );
}
