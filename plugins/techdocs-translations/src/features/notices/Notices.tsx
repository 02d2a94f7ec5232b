import {
  findContribute,
  formatVersion,
  isTranslated,
} from 'backstage-plugin-techdocs-translations-common';
import { ReactNode } from 'react';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { TopOfContent } from '../../reader/TopOfContent';
import { useSwitching } from '../../reader/useSwitching';
import { LanguageName } from '../../ui/LanguageName';
import { NEW_TAB, NewTabMark } from '../../ui/NewTabMark';
import { Notice, NOTICE_LINK } from '../../ui/Notice';

/** Says when the page in view is a copy of the original, or behind it. */
export function StatusNotice({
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
  const { linkTo } = useSwitching();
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
          <a style={NOTICE_LINK} {...linkTo(original, 'notice')}>
            {t('link.original')}
            {original.site.root.host && <NewTabMark />}
          </a>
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
export function NotFoundNotice({ action }: { action: ReactNode }) {
  const { t } = useWords();
  const { linkTo } = useSwitching();
  const available = usePage().alternates.filter(
    alternate => alternate.verified && isTranslated(alternate),
  );
  if (available.length === 0) return null;
  return (
    <div style={{ position: 'relative', zIndex: 1, marginTop: 32 }}>
      <Notice>
        <span>{t('notice.notFound')}</span>
        {available.map(alternate => (
          <a
            key={alternate.id}
            style={NOTICE_LINK}
            {...linkTo(alternate, 'notice')}
          >
            <LanguageName site={alternate.site} />
            {alternate.site.root.host && <NewTabMark />}
          </a>
        ))}
        {action}
      </Notice>
    </div>
  );
}
