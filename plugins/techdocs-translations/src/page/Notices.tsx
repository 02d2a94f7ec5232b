import { useTheme } from '@material-ui/core/styles';
import { CSSProperties, ReactNode, useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { LanguageName } from '../common/LanguageName';
import { NewTabMark } from '../common/NewTabMark';
import { useWords } from '../common/useWords';
import { NEW_TAB } from '../portal/links';
import { CurrentPage } from '../reader/useCurrentPage';
import { useSwitching } from '../reader/useSwitching';
import { isTranslated } from '../sources/choices';
import { useVerification } from '../sources/useFamily';
import { formatVersion } from 'backstage-plugin-techdocs-translations-common';
import { findContribute } from '../switcher/findContribute';
import { contentOf } from './content';
import { NoticeKind } from './noticeKind';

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

function AtTopOf({
  element,
  children,
}: {
  element: HTMLElement;
  children: ReactNode;
}) {
  const [slot] = useState(() => document.createElement('div'));
  useLayoutEffect(() => {
    contentOf(element)?.prepend(slot);
    return () => slot.remove();
  }, [element, slot]);
  return createPortal(children, slot);
}

/** Says when the page in view is a copy of the original, or behind it. */
export function StatusNotice({
  page,
  kind,
  element,
}: {
  page: CurrentPage;
  kind: NoticeKind;
  element?: HTMLElement;
}) {
  const { t } = useWords();
  const { linkTo } = useSwitching(page);
  const { store, choices, current } = page;
  const original = choices.find(choice => choice.isOriginal);

  if (!element) return null;

  const text =
    kind === 'olderVersion'
      ? t('notice.olderVersion', {
          version: formatVersion(current?.version),
          original: formatVersion(original?.version),
        })
      : t(`notice.${kind}`);
  const contribute = findContribute(choices, []) ?? store.settings.requestUrl;
  return (
    <AtTopOf element={element}>
      <Notice>
        <span>{text}</span>
        {original && (
          <a style={LINK} {...linkTo(original, 'notice')}>
            {t('link.original')}
            {original.edition.site.root.host && <NewTabMark />}
          </a>
        )}
        {contribute && (
          <a style={LINK} href={contribute} {...NEW_TAB}>
            {t('link.contribute')}
            <NewTabMark />
          </a>
        )}
      </Notice>
    </AtTopOf>
  );
}

/** On a page that this language lacks, offers the languages that have it. */
export function NotFoundNotice({ page }: { page: CurrentPage }) {
  const { t } = useWords();
  const { linkTo } = useSwitching(page);
  useVerification(page.store, page.choices);
  const available = page.choices.filter(
    choice => choice.verified && isTranslated(choice),
  );
  if (available.length === 0) return null;
  return (
    <Notice>
      <span>{t('notice.notFound')}</span>
      {available.map(choice => (
        <a
          key={choice.edition.site.id}
          style={LINK}
          {...linkTo(choice, 'notice')}
        >
          <LanguageName {...choice} />
          {choice.edition.site.root.host && <NewTabMark />}
        </a>
      ))}
    </Notice>
  );
}
