import Typography from '@material-ui/core/Typography';
import { useOverviewWords } from '../i18n/useOverviewWords';
import { ExternalLink } from './ExternalLink';

export function NoTranslations({ requestUrl }: { requestUrl?: string }) {
  const { t } = useOverviewWords();
  return (
    <Typography variant="body2" color="textSecondary">
      {t('card.empty')}{' '}
      {requestUrl && (
        <ExternalLink href={requestUrl}>{t('card.request')}</ExternalLink>
      )}
    </Typography>
  );
}
