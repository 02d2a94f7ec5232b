import Portal from '@material-ui/core/Portal';
import { useTheme } from '@material-ui/core/styles';
import {
  Alternate,
  hostOf,
  readSections,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { CSSProperties, useCallback, useMemo, useState } from 'react';
import { useWords } from '../../i18n/useWords';
import { Content } from '../../reader/content';
import { usePage } from '../../reader/PageModel';
import { DOM } from '../../reader/place';
import { useOtherPage } from '../../reader/useOtherPage';
import { useSlot } from '../../reader/useSlot';
import { LanguageName, nameOf } from '../../ui/LanguageName';
import { findMarks, Mark } from './findMarks';
import { useChanges } from './useChanges';

const startOf = ({ heading, blocks }: Section<Node>) =>
  (heading ?? blocks[0]).node as Element;

function Blocks({ section }: { section: Section<Node> }) {
  const fill = useCallback(
    (box: HTMLElement | null) =>
      box?.replaceChildren(...section.blocks.map(({ node }) => node)),
    [section],
  );
  return <div ref={fill} />;
}

function useLabelStyle(): CSSProperties {
  const { palette, typography } = useTheme();
  return {
    padding: '3px 10px',
    border: `1px solid ${palette.warning.main}`,
    borderRadius: 12,
    background: palette.background.paper,
    color: palette.text.primary,
    font: `13px/16px ${typography.fontFamily}`,
    letterSpacing: 'normal',
    verticalAlign: 'middle',
  };
}

/** Words beside a heading, which open the original's present text below it. */
function ChangedSection({
  kind,
  own,
  original,
  source,
  error,
}: Mark & { source: Alternate; error?: Error }) {
  const { t, interfaceLanguage } = useWords();
  const { palette } = useTheme();
  const style = useLabelStyle();
  const [isOpen, setOpen] = useState(false);
  // Side by side shows the original already.
  const opens = !usePage().beside && kind === 'changed';
  const start = startOf(own!);
  const hasHeading = own!.heading !== undefined;
  const label = useSlot(
    useCallback(
      (slot: HTMLElement) => {
        if (!hasHeading) return start.before(slot);
        slot.style.cssText =
          'display:inline-block;line-height:0;vertical-align:middle';
        return start.append(slot);
      },
      [start, hasHeading],
    ),
  );
  const below = useCallback(
    (slot: HTMLElement) =>
      hasHeading ? start.after(slot) : start.before(slot),
    [start, hasHeading],
  );
  const panel = useSlot(isOpen && opens ? below : undefined);

  const failure =
    error &&
    t('beside.failed', {
      language: nameOf(source.site),
      reason: error.message,
    });
  return (
    <>
      {label && (
        <Portal container={label}>
          {opens ? (
            <button
              type="button"
              lang={interfaceLanguage}
              aria-expanded={isOpen}
              style={{ ...style, cursor: 'pointer' }}
              onClick={() => setOpen(!isOpen)}
            >
              {t('stale.changed')} <span aria-hidden>{isOpen ? '▴' : '▾'}</span>
            </button>
          ) : (
            <span
              lang={interfaceLanguage}
              style={{ ...style, display: 'inline-block' }}
            >
              {t(kind === 'removed' ? 'stale.removed' : 'stale.changed')}
            </span>
          )}
        </Portal>
      )}
      {panel && (
        <Portal container={panel}>
          <div
            role="group"
            aria-label={t('stale.present')}
            style={{
              padding: '8px 16px',
              borderInlineStart: `4px solid ${palette.warning.main}`,
              background: palette.background.paper,
            }}
          >
            <small lang={interfaceLanguage}>
              {t('stale.present')} · <LanguageName site={source.site} />
            </small>
            {original?.heading && (
              <div lang={source.language} dir="auto">
                <strong>{original.heading.text}</strong>
              </div>
            )}
            {original ? (
              <Blocks section={original} />
            ) : (
              <p role="status">{failure ?? t('choice.checking')}</p>
            )}
          </div>
        </Portal>
      )}
    </>
  );
}

function MissingSection({
  own,
  original,
  source,
}: Mark & { source: Alternate }) {
  const { t, interfaceLanguage } = useWords();
  const next = own && startOf(own);
  const slot = useSlot(
    useCallback(
      (element: HTMLElement, { article }: Content) =>
        next ? next.before(element) : article.append(element),
      [next],
    ),
  );
  return slot ? (
    <Portal container={slot}>
      <details className="warning">
        <summary>
          <bdi lang={source.language}>{original!.heading?.text}</bdi>
          {original!.heading && ' · '}
          <bdi lang={interfaceLanguage}>{t('stale.missing')}</bdi>
        </summary>
        <Blocks section={original!} />
      </details>
    </Portal>
  ) : null;
}

/** Marks the sections of an outdated page that have changed, and shows those that it lacks. */
export function StaleSections() {
  const { alternates, inView, content, beside } = usePage();
  const changes = useChanges();
  const source = alternates.find(
    ({ id, site, match }) =>
      id === inView?.site.origin && hostOf(site) && match === 'page',
  );
  const { sections, error } = useOtherPage(
    changes.length > 0 ? source : undefined,
  );
  const own = useMemo(
    () => content && readSections<Node>(content.article, DOM),
    [content],
  );
  const marks = useMemo(
    () => (own ? findMarks(changes, own, sections) : []),
    [changes, own, sections],
  );
  if (!source) return null;

  return (
    <>
      {marks.map(mark => {
        const key = `${source.url} ${mark.kind} ${(mark.kind === 'missing' ? mark.original : mark.own)!.id}`;
        if (mark.kind !== 'missing')
          return (
            <ChangedSection key={key} {...mark} source={source} error={error} />
          );
        return beside ? null : (
          <MissingSection key={key} {...mark} source={source} />
        );
      })}
    </>
  );
}
