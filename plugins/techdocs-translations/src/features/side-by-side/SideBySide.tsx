import Portal from '@material-ui/core/Portal';
import { useTheme } from '@material-ui/core/styles';
import {
  Alternate,
  canonicalLanguage,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { useLayoutEffect } from 'react';
import { useWords } from '../../i18n/useWords';
import { Content } from '../../reader/content';
import { PageModel, usePage } from '../../reader/PageModel';
import { TopOfContent } from '../../reader/TopOfContent';
import { useOtherPage } from '../../reader/useOtherPage';
import { useSlot } from '../../reader/useSlot';
import { useSwitching } from '../../reader/useSwitching';
import { WIDE_CONTENT } from '../../reader/wideContent';
import { pageNotes } from '../../ui/alternateNotes';
import { LanguageName, nameOf } from '../../ui/LanguageName';
import { Notice, NOTICE_BUTTON } from '../../ui/Notice';
import { arrange, gridStyle } from './arrange';
import { listCandidates } from './candidates';

const atTop = (slot: HTMLElement, { article }: Content) =>
  article.prepend(slot);

const ownSiteOf = ({ machined, inView }: PageModel) =>
  machined ? { language: machined } : inView!.site;

function CloseButton() {
  const { t } = useWords();
  const { showBeside } = useSwitching();
  return (
    <button
      type="button"
      style={{ ...NOTICE_BUTTON, marginInlineStart: 'auto' }}
      onClick={() => showBeside(undefined)}
    >
      {t('beside.close')}
    </button>
  );
}

/** Names both columns, and lets the reader choose the second. */
function ColumnHeads({ other }: { other: Alternate }) {
  const { palette, typography } = useTheme();
  const words = useWords();
  const page = usePage();
  const { showBeside } = useSwitching();
  const notes = [
    other.isOriginal && words.t('choice.original'),
    ...pageNotes(other, words),
  ].filter(Boolean);
  return (
    <div
      role="group"
      aria-label={words.t('beside.open')}
      lang={words.interfaceLanguage}
      style={{
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'center',
        gap: '8px 32px',
        marginBottom: 16,
        paddingBottom: 8,
        borderBottom: `1px solid ${palette.divider}`,
        font: `14px/1.5 ${typography.fontFamily}`,
      }}
    >
      <strong style={{ flex: '1 1 0' }}>
        <LanguageName site={ownSiteOf(page)} />
      </strong>
      <span
        style={{
          flex: '1 1 0',
          display: 'flex',
          alignItems: 'center',
          gap: 8,
          whiteSpace: 'nowrap',
        }}
      >
        <select
          aria-label={words.t('beside.language')}
          value={other.language}
          onChange={event => showBeside(event.target.value)}
          style={{
            font: 'inherit',
            fontWeight: 700,
            padding: 4,
            color: palette.text.primary,
            background: palette.background.paper,
            border: `1px solid ${palette.divider}`,
            borderRadius: 4,
          }}
        >
          {listCandidates(page).map(({ id, language, site }) => (
            <option key={id} value={language} lang={language}>
              {nameOf(site)}
            </option>
          ))}
        </select>
        <span style={{ whiteSpace: 'normal' }}>{notes.join(' · ')}</span>
        <CloseButton />
      </span>
    </div>
  );
}

function Columns({
  other,
  sections,
}: {
  other: Alternate;
  sections: Section<Node>[];
}) {
  const { palette } = useTheme();
  const { t, interfaceLanguage } = useWords();
  const page = usePage();
  const { content } = page;
  const [ownName, otherName] = [ownSiteOf(page), other.site].map(nameOf);
  const isSameText = other === page.written;
  useLayoutEffect(() => {
    const describeGap = (side: string, section: string) =>
      t('beside.gap', {
        section,
        language: side === 'own' ? ownName : otherName,
      });
    return (
      content &&
      arrange(content.article, sections, {
        describeGap,
        gapLanguage: interfaceLanguage,
        isSameText,
      })
    );
  }, [content, sections, t, ownName, otherName, interfaceLanguage, isSameText]);

  const slot = useSlot(atTop);
  return slot ? (
    <Portal container={slot}>
      <style>
        {WIDE_CONTENT + gridStyle(palette.divider, palette.action.hover)}
      </style>
      <ColumnHeads other={other} />
    </Portal>
  ) : null;
}

/** Shows the page in a second language, with paired blocks level with each other. */
export function SideBySide() {
  const { t } = useWords();
  const page = usePage();
  const language = canonicalLanguage(page.beside ?? '');
  const other = listCandidates(page).find(
    candidate => candidate.language === language,
  );
  const isWaiting = page.isLoading || other?.site.isChecking;
  const { sections, error } = useOtherPage(
    other?.site.isChecking ? undefined : other,
  );

  if (other && sections && page.inView)
    return <Columns other={other} sections={sections} />;
  if (other ? !error : isWaiting || language === page.written?.language)
    return null;
  const site = page.alternates.find(
    alternate => alternate.language === language,
  )?.site;
  const name = language ? nameOf(site ?? { language }) : page.beside!;
  return (
    <TopOfContent>
      <Notice>
        <span>
          {error
            ? t('beside.failed', { language: name, reason: error.message })
            : t('beside.missing', { language: name })}
        </span>
        <CloseButton />
      </Notice>
    </TopOfContent>
  );
}
