import {
  findContribute,
  formatVersion,
  isTranslated,
} from 'backstage-plugin-techdocs-translations-common';
import { ReactNode } from 'react';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { Status } from '../../reader/Status';
import { SwitchLink } from '../../reader/SwitchLink';
import { NEW_TAB, NewTabMark } from '../../ui/NewTabMark';
import { NOTICE_LINK } from '../../ui/Notice';

interface Props {
  /** Offered where the reader's language lacks the page. */
  action: ReactNode;
}

function Copy({ action }: Props) {
  const { t } = useWords();
  const { settings, alternates } = usePage();
  const contribute = findContribute(alternates, []) ?? settings.requestUrl;
  return (
    <Status tone="quiet" sentence={t('notice.copy')}>
      {action}
      {contribute && (
        <a style={NOTICE_LINK} href={contribute} {...NEW_TAB}>
          {t('link.contribute')}
          <NewTabMark />
        </a>
      )}
    </Status>
  );
}

function OlderVersion() {
  const { t } = useWords();
  const { inView, original } = usePage();
  const sentence = t('notice.olderVersion', {
    version: formatVersion(inView?.version),
    original: formatVersion(original?.version),
  });
  return (
    <Status tone="warning" sentence={sentence}>
      {original && <SwitchLink to={original}>{t('link.original')}</SwitchLink>}
    </Status>
  );
}

/** On a page that this language lacks, offers the languages that have it. */
function NotFound({ action }: Props) {
  const { t } = useWords();
  const available = usePage().alternates.filter(
    alternate => alternate.verified && isTranslated(alternate),
  );
  return available.length > 0 ? (
    <Status tone="quiet" sentence={t('notice.notFound')}>
      {available.map(alternate => (
        <SwitchLink key={alternate.id} to={alternate} />
      ))}
      {action}
    </Status>
  ) : null;
}

/** Says when the page in view is not what its address promises. `isReplaced` text is no longer the original's, and so no copy. */
export function Notices({
  action,
  isReplaced,
}: Props & { isReplaced: boolean }) {
  const { inView, isNotFound } = usePage();
  if (isNotFound) return <NotFound action={action} />;
  if (inView?.status === 'copy')
    return isReplaced ? null : <Copy action={action} />;
  const isOlder =
    inView?.versionDifference === 'older' && inView.status !== 'outdated';
  return isOlder ? <OlderVersion /> : null;
}
