import { useTheme } from '@material-ui/core/styles';
import {
  findContribute,
  formatVersion,
  isTranslated,
} from 'backstage-plugin-techdocs-translations-common';
import { CSSProperties, ReactNode } from 'react';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { TopOfContent } from '../../reader/TopOfContent';
import { useSwitching } from '../../reader/useSwitching';
import { LanguageName } from '../../ui/LanguageName';
import { NEW_TAB, NewTabMark } from '../../ui/NewTabMark';

const LINK: CSSProperties = {
  color: 'inherit',
  textDecoration: 'underline',
  fontWeight: 500,
};

// Styled in place, because the app's style sheets do not reach into the page's shadow root.
function Notice({ children }: { children: ReactNode }) {
  const { palette, typography } = useTheme();
  const { interfaceLanguage } = useWords();
  const style: CSSProperties = {
    flexWrap: 'wrap',
    gap: '4px 16px',
    margin: '0 0 16px',
    padding: '10px 14px',
    borderRadius: 4,
    border: `1px solid ${palette.divider}`,
    borderInlineStart: `4px solid ${palette.warning.main}`,
    background: palette.background.paper,
    color: palette.text.primary,
    font: `14px/1.5 ${typography.fontFamily}`,
  };
  return (
    <div
      role="note"
      className="techdocs-translations-notice"
      lang={interfaceLanguage}
      dir="auto"
      style={style}
    >
      <style>
        {
          '@media screen{.techdocs-translations-notice{display:flex}}@media print{.techdocs-translations-notice{display:none}}'
        }
      </style>
      {children}
    </div>
  );
}

/** Says when the page in view is a copy of the original, or behind it. */
export function StatusNotice({
  kind,
}: {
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
        <span>{text}</span>
        {original && kind !== 'copy' && (
          <a style={LINK} {...linkTo(original, 'notice')}>
            {t('link.original')}
            {original.site.root.host && <NewTabMark />}
          </a>
        )}
        {contribute && (
          <a style={LINK} href={contribute} {...NEW_TAB}>
            {t('link.contribute')}
            <NewTabMark />
          </a>
        )}
      </Notice>
    </TopOfContent>
  );
}

/** On a page that this language lacks, offers the languages that have it. */
export function NotFoundNotice() {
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
          <a key={alternate.id} style={LINK} {...linkTo(alternate, 'notice')}>
            <LanguageName site={alternate.site} />
            {alternate.site.root.host && <NewTabMark />}
          </a>
        ))}
      </Notice>
    </div>
  );
}
