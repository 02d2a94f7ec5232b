import Portal from '@material-ui/core/Portal';
import { useTheme } from '@material-ui/core/styles';
import { ADDED_CLASS } from 'backstage-plugin-techdocs-translations-common';
import { ReactNode, useCallback, useRef, useState } from 'react';
import { useWords } from '../i18n/useWords';
import { Content, hasBeenSeen } from './content';
import { usePage } from './PageModel';
import { useSlot } from './useSlot';

const CORNER = {
  position: 'absolute',
  top: -12,
  right: -8,
  width: 24,
  height: 24,
  borderRadius: 12,
  fontSize: 16,
  cursor: 'pointer',
} as const;

function footOf(article: HTMLElement): Element {
  const existing = article.querySelector('[data-translations-foot]');
  if (existing) return existing;
  const foot = article.appendChild(document.createElement('div'));
  foot.className = ADDED_CLASS;
  foot.dataset.translationsFoot = '';
  // Nothing can be sticky here: Material makes the page's root a scroll container that never scrolls.
  foot.style.cssText =
    'position:fixed;bottom:48px;z-index:2;filter:drop-shadow(0 2px 6px #0005)';
  new ResizeObserver(() => {
    foot.style.width = `${article.clientWidth}px`;
  }).observe(article);
  // The last lines can still be scrolled clear of it.
  article.style.paddingBottom = '160px';
  return foot;
}

/**
 * Renders above the page's text. Once that text can be seen, making room would
 * move it, so what comes that late is held at the foot of the window instead,
 * until the reader sends it to its place.
 */
export function TopOfContent({
  children,
  isHeld,
}: {
  children: ReactNode;
  /** It is to stay in view, so it is held there in any case. */
  isHeld?: boolean;
}) {
  const { root, path } = usePage().view;
  const page = `${root}/${path}`;
  const decided = useRef<{ page: string; isLate: boolean }>();
  const { t } = useWords();
  const { palette } = useTheme();
  const [putAway, setPutAway] = useState<string>();
  const insert = useCallback(
    (slot: HTMLElement, content: Content) => {
      if (decided.current?.page !== page)
        decided.current = { page, isLate: hasBeenSeen(content) };
      const isLate = decided.current.isLate && putAway !== page;
      slot.style.position = 'relative';
      if (isHeld || isLate) footOf(content.article).append(slot);
      else content.article.prepend(slot);
    },
    [page, isHeld, putAway],
  );
  const slot = useSlot(insert);
  if (!slot) return null;
  const canBePutAway = !isHeld && slot.matches('[data-translations-foot] > *');
  return (
    <Portal container={slot}>
      {children}
      {canBePutAway && (
        <button
          type="button"
          aria-label={t('offer.dismiss')}
          style={{
            ...CORNER,
            color: palette.text.primary,
            background: palette.background.paper,
          }}
          onClick={() => setPutAway(page)}
        >
          ×
        </button>
      )}
    </Portal>
  );
}
