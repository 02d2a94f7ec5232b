import {
  findContribute,
  formatVersion,
  isTranslated,
} from 'backstage-plugin-techdocs-translations-common';
import { ReactNode } from 'react';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { SwitchLink } from '../../reader/SwitchLink';
import { TopOfContent } from '../../reader/TopOfContent';
import { NEW_TAB, NewTabMark } from '../../ui/NewTabMark';
import { Notice, NOTICE_LINK } from '../../ui/Notice';

/** Says when the page in view is a copy of the original, or behind it. */
function StatusNotice({
  kind,
  children,
  action,
}: {
  action?: ReactNode;
  /** It may arrive later, so it shares the links' line and adds none. */
  children?: ReactNode;
  kind: 'copy' | 'outdated' | 'olderVersion';
}) {
  const { t } = useWords();
  const { settings, alternates, inView, original } = usePage();
  const text =
    kind === 'olderVersion'
      ? t('notice.olderVersion', {
          version: formatVersion(inView?.version),
          original: formatVersion(original?.version),
        })
      : t(`notice.${kind}`);
  const contribute = findContribute(alternates, []) ?? settings.requestUrl;
  return (
    <TopOfContent>
      <Notice>
        <span style={children ? { flexBasis: '100%' } : undefined}>{text}</span>
        {children}
        {action}
        {original && kind !== 'copy' && (
          <SwitchLink to={original}>{t('link.original')}</SwitchLink>
        )}
        {contribute && (
          <a style={NOTICE_LINK} href={contribute} {...NEW_TAB}>
            {t('link.contribute')}
            <NewTabMark />
          </a>
        )}
      </Notice>
    </TopOfContent>
  );
}

/** On a page that this language lacks, offers the languages that have it. */
function NotFoundNotice({ action }: { action: ReactNode }) {
  const { t } = useWords();
  const available = usePage().alternates.filter(
    alternate => alternate.verified && isTranslated(alternate),
  );
  if (available.length === 0) return null;
  return (
    <div style={{ position: 'relative', zIndex: 1, marginTop: 32 }}>
      <Notice>
        <span>{t('notice.notFound')}</span>
        {available.map(alternate => (
          <SwitchLink key={alternate.id} to={alternate} />
        ))}
        {action}
      </Notice>
    </div>
  );
}

interface Props {
  /** What more can be said of an outdated page. */
  detail: ReactNode;
  /** Offered where the reader's language lacks the page. */
  action: ReactNode;
  /** The text in view is no longer the original's, so it is no copy. */
  isReplaced: boolean;
}

/** What a reader has to be told about the page in view. */
export function Notices({ detail, action, isReplaced }: Props) {
  const { inView, isNotFound } = usePage();
  if (isNotFound) return <NotFoundNotice action={action} />;
  if (inView?.status === 'outdated')
    return <StatusNotice kind="outdated">{detail}</StatusNotice>;
  if (inView?.status === 'copy')
    return isReplaced ? null : <StatusNotice kind="copy" action={action} />;
  return inView?.versionDifference === 'older' ? (
    <StatusNotice kind="olderVersion" />
  ) : null;
}
