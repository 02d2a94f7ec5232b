import { SHADOW_DOM_STYLE_LOAD_EVENT } from '@backstage/plugin-techdocs-react';
import { Content } from './content';
import { isScrolledByTechDocs, isShown } from './techDocs';

const INPUT_EVENTS = ['wheel', 'touchmove', 'pointerdown', 'keydown'];

/**
 * Keeps an element at its offset while styles and images load, and while
 * TechDocs scrolls to the page's top or the fragment's `target`. It ends when
 * the reader moves. Returns what stops it.
 */
export function holdPlace(
  { root, article }: Content,
  {
    element,
    offset,
    isLoose,
    target,
  }: {
    element: HTMLElement;
    offset: number;
    isLoose: boolean;
    target?: Element;
  },
  onMoved: () => void,
): () => void {
  const stop = new AbortController();
  const { signal } = stop;
  const topOf = () => element.getBoundingClientRect().top;
  // The browser scrolls when these change. A lengthened article hides what grows inside it.
  const sizeOf = () =>
    [
      article.offsetHeight,
      document.documentElement.scrollHeight,
      element.offsetHeight,
      Math.round(topOf() - article.getBoundingClientRect().top),
    ].join();
  let pinned = { top: 0, size: '' };

  function scrollTo(top: number): void {
    element.style.scrollMarginTop = `${top}px`;
    element.scrollIntoView({ behavior: 'instant' });
    element.style.scrollMarginTop = '';
  }
  function pin(): void {
    if (!root.isConnected) return;
    const top = offset < 0 ? offset * element.offsetHeight : offset;
    scrollTo(top);
    // A shorter page may end too soon for the passage to reach its place.
    const short = topOf() - top;
    if (short > 1 && !isLoose && isShown(root)) {
      const reach =
        window.innerHeight -
        top +
        topOf() -
        article.getBoundingClientRect().top;
      article.style.minHeight = `${reach}px`;
      scrollTo(top);
    }
    pinned = { top: topOf(), size: sizeOf() };
  }
  function release(): void {
    stop.abort();
    onMoved();
  }
  function onScroll(): void {
    if (!root.isConnected || Math.abs(topOf() - pinned.top) < 2) return;
    const hasResized = !isShown(root) || sizeOf() !== pinned.size;
    if (hasResized || isScrolledByTechDocs(target)) pin();
    else release();
  }

  const observer = new ResizeObserver(pin);
  [element, article, document.body].forEach(box => observer.observe(box));
  signal.addEventListener('abort', () => observer.disconnect());
  root.addEventListener(SHADOW_DOM_STYLE_LOAD_EVENT, pin, { signal });
  const options = { signal, capture: true, passive: true };
  document.addEventListener('scroll', onScroll, options);
  INPUT_EVENTS.forEach(type => window.addEventListener(type, release, options));
  pin();
  return () => stop.abort();
}
