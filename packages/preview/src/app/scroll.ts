const KEY = 'techdocs-translations-preview/scroll';
const MOVES = ['wheel', 'touchmove', 'pointerdown', 'keydown', 'popstate'];
// Some ways to scroll send none of those events.
const LONGEST_HOLD_MS = 10_000;

/** Holds the window at a position while TechDocs renders and scrolls, until the writer moves. */
function hold(top: number, onEnd: () => void): void {
  const moved = new AbortController();
  const signal = AbortSignal.any([
    moved.signal,
    AbortSignal.timeout(LONGEST_HOLD_MS),
  ]);
  function pin(): void {
    // The addon holds the place where a switch landed, until it sees the reader move.
    window.dispatchEvent(new Event('wheel'));
    window.scrollTo({ top, behavior: 'instant' });
  }
  const observer = new ResizeObserver(pin);
  observer.observe(document.getElementById('root')!);
  document.addEventListener('scroll', pin, { signal });
  for (const type of MOVES)
    window.addEventListener(type, event => event.isTrusted && moved.abort(), {
      signal,
      capture: true,
    });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    onEnd();
  });
}

/** Returns to where the last reload left the page. Returns what reloads it so. */
export function keepScroll(): () => void {
  let held = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  if (held) hold(Number(held), () => (held = null));
  return () => {
    sessionStorage.setItem(KEY, held ?? String(window.scrollY));
    window.location.reload();
  };
}
