import Portal from '@material-ui/core/Portal';
import { useTheme } from '@material-ui/core/styles';
import {
  Alternate,
  canonicalLanguage,
  FamilySite,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useLayoutEffect } from 'react';
import { useWords } from '../../i18n/useWords';
import { Content } from '../../reader/content';
import { CopyButtons } from '../../reader/CopyButtons';
import { usePage } from '../../reader/PageModel';
import { pairDeeply } from '../../reader/pairParts';
import { elementsOf } from '../../reader/place';
import { Status } from '../../reader/Status';
import { placeSidebars } from '../../reader/techDocs';
import { useBorrowed } from '../../reader/useBorrowed';
import { useOtherPage } from '../../reader/useOtherPage';
import { usePageStyle } from '../../reader/usePageStyle';
import { useSlot } from '../../reader/useSlot';
import { pageNotes } from '../../ui/alternateNotes';
import { LanguageName, nameOf } from '../../ui/LanguageName';
import { NoticeButton } from '../../ui/Notice';
import { arrange } from './arrange';
import { listCandidates } from './candidates';
import { gridStyle, HEADS } from './gridStyle';
import { keepInStep } from './keepInStep';
import { keepLevel } from './keepLevel';
import { useSideBySide } from './useSideBySide';

function asHeads(slot: HTMLElement, { article }: Content): void {
  slot.setAttribute(HEADS, '');
  article.prepend(slot);
}

interface Sides {
  own: Pick<FamilySite, 'language' | 'recorded'>;
  other: Alternate;
  /** All that the second column could show. */
  candidates: Alternate[];
}

function CloseButton() {
  const { t } = useWords();
  const { show } = useSideBySide();
  return (
    <NoticeButton
      style={{ marginInlineStart: 'auto' }}
      onClick={() => show(undefined)}
    >
      {t('beside.close')}
    </NoticeButton>
  );
}

/** Names both columns, and lets the reader choose the second. */
function ColumnHeads({ own, other, candidates }: Sides) {
  const { palette, typography } = useTheme();
  const words = useWords();
  const { show } = useSideBySide();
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
        <LanguageName site={own} />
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
          onChange={event => show(event.target.value)}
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
          {candidates.map(({ id, language, site }) => (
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
  sections,
  ...sides
}: Sides & { sections: Section<Node>[] }) {
  const { own, other } = sides;
  usePageStyle(gridStyle(useTheme()));
  // Those styles change the footer's height, and the navigation ends there.
  useEffect(() => {
    placeSidebars();
    return placeSidebars;
  }, []);
  const { t, interfaceLanguage } = useWords();
  const page = usePage();
  const { content } = page;
  const [ownName, otherName] = [own, other.site].map(nameOf);
  const isSameText = other === page.written;
  useLayoutEffect(() => {
    if (!content) return undefined;
    const describeGap = (side: string, section: string) =>
      t('beside.gap', {
        section,
        language: side === 'own' ? ownName : otherName,
      });
    const { pairs, undo } = arrange(content.article, sections, {
      describeGap,
      gapLanguage: interfaceLanguage,
      isSameText,
    });
    const stop = new AbortController();
    const deep = pairs.map(pairDeeply);
    keepInStep(deep.flat(), stop.signal);
    keepLevel(deep, stop.signal);
    return () => {
      stop.abort();
      undo();
    };
  }, [content, sections, t, ownName, otherName, interfaceLanguage, isSameText]);

  const slot = useSlot(asHeads);
  return slot ? (
    <Portal container={slot}>
      <ColumnHeads {...sides} />
      <CopyButtons blocks={elementsOf(sections)} />
    </Portal>
  ) : null;
}

/** The two languages with paired blocks level with each other, or why they cannot be shown. */
export function ColumnsOrNotice({
  beside,
  shownIn,
}: {
  beside: string;
  shownIn?: string;
}) {
  const { t } = useWords();
  const page = usePage();
  const language = canonicalLanguage(beside);
  const candidates = listCandidates(page, shownIn);
  const other = candidates.find(candidate => candidate.language === language);
  const isWaiting = page.isLoading || other?.site.isChecking;
  const {
    page: second,
    error,
    retry,
  } = useOtherPage(other?.site.isChecking ? undefined : other);
  const sections = useBorrowed(second, second?.sections);

  const own = shownIn ? { language: shownIn } : page.inView?.site;
  if (own && other && sections)
    return <Columns {...{ own, other, candidates, sections }} />;
  if (other ? !error : isWaiting || language === page.written?.language)
    return null;
  const site = page.alternates.find(
    alternate => alternate.language === language,
  )?.site;
  const name = language ? nameOf(site ?? { language }) : beside;
  const sentence = error
    ? t('beside.failed', { language: name, reason: error.message })
    : t('beside.missing', { language: name });
  return (
    <Status tone={error ? 'warning' : 'quiet'} sentence={sentence}>
      {error && (
        <NoticeButton onClick={retry}>{t('switcher.retry')}</NoticeButton>
      )}
      <CloseButton />
    </Status>
  );
}
