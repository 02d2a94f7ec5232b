// All that the plugin knows of TechDocs' private markup, styles and timing.
// e2e/techDocs.spec.ts checks these against the real reader, and e2e/install the legacy header.

/** Selectors for the parts of a rendered page. */
export const PAGE = {
  article: '.md-content__inner, article',
  /** What Material's text styles apply in. */
  typeset: '.md-typeset',
  permalink: '.headerlink',
  /** In the article, and no part of its text. */
  furniture: '.md-content__button, .md-source-file',
  navigation: '.md-nav--primary',
  navigationItem: '.md-nav--primary li, .md-tabs__item',
  navigationLink:
    '.md-nav--primary a.md-nav__link[href], a.md-tabs__link[href]',
  /** The navigation holds a second one, for phones. */
  contents: '.md-nav--secondary',
  contentsLink: '.md-nav--secondary a.md-nav__link',
  linkLabel: '.md-ellipsis',
  previousLink: '.md-footer__link--prev, .md-footer-nav__link--prev',
  nextLink: '.md-footer__link--next, .md-footer-nav__link--next',
};

/** Selectors for what lies around our addons. */
export const AROUND = {
  /** The legacy header's coloured band, which sets no text colour. */
  legacyHeaders: [
    'header > [class*=MuiGrid-container]',
    '[data-backstage-core-header]',
  ],
  /** A subheader with no margin below it, but the content's own padding: in a tab, and in the legacy reader. */
  subheaderOverPadding: 'div:has(+ article)',
  /** Our element in the subheader, where another addon stands beside it. */
  sharedSubheader: '[data-techdocs-translations]:not(:only-child)',
};

/** TechDocs pads its subheader as soon as any addon is registered there. Where ours is alone, that would push every page down. */
export const NO_SUBHEADER_PADDING =
  'div:has(>div>[data-techdocs-translations]:only-child){padding-top:0!important}';

/** Gives the text the room of the table of contents, and makes it a container to query. */
export const WIDE_CONTENT = `
.md-sidebar--secondary { display: none !important }
.md-footer { position: static !important }
.md-content { container-type: inline-size }
@media screen and (min-width: 76.25em) { .md-content { max-width: calc(100% - 16rem) !important } }`;

/** Each rendering replaces the shadow root's only element. */
export function renderingIn(shadowRoot: ShadowRoot): HTMLElement | null {
  return shadowRoot.firstElementChild as HTMLElement | null;
}

/** A rendering is transparent until its styles have loaded. */
export function isShown(rendering: HTMLElement): boolean {
  return rendering.style.opacity === '1';
}

/** The frame is laid out left to right only: mirrored, its sidebars cover the text. */
export function keepFrameLeftToRight(rendering: HTMLElement): void {
  rendering.querySelector('body')?.setAttribute('dir', 'ltr');
}

/** TechDocs places its sidebars once, which can be before the header has its full height, and again on any scroll. */
export function placeSidebars(): void {
  window.dispatchEvent(new Event('scroll'));
}

/** Whether the window is where TechDocs scrolls it after a rendering: at the top, at the header, or as near to the fragment's target as can be. */
export function isScrolledByTechDocs(target?: Element): boolean {
  const { scrollHeight, clientHeight, scrollTop } = document.documentElement;
  const isAtTop = (element?: Element | null) =>
    !!element && Math.abs(element.getBoundingClientRect().top) < 2;
  const isAtEnd = scrollHeight - clientHeight - scrollTop < 2;
  return (
    scrollTop === 0 ||
    isAtTop(document.querySelector('header')) ||
    (target !== undefined && (isAtEnd || isAtTop(target)))
  );
}

/** A click in the table of contents changes the address without telling the router. */
export function trueAddress<Address extends { pathname: string }>(
  ofRouter: Address,
): Address | Location {
  return window.location.pathname.endsWith(ofRouter.pathname)
    ? window.location
    : ofRouter;
}

const SYNC = /\/sync\/([^/]+)\/([^/]+)\/([^/?]+)$/;
// A sync with nothing to do answers with one short event; a build sends its log.
const IDLE_SYNC_BYTES = 64;
// Where the size is hidden, as by a backend on another origin. TechDocs too calls this a build.
const IDLE_SYNC_MS = 1_000;

/** Undefined for a request other than those by which TechDocs brings docs up to date. */
export function readSync({
  name: url,
  decodedBodySize: bytes,
  duration,
}: PerformanceResourceTiming) {
  const [, namespace, kind, name] = SYNC.exec(url) ?? [];
  if (!name) return undefined;
  return {
    spelledRef: `${kind}:${namespace}/${name}`,
    mayHaveBuilt: bytes ? bytes > IDLE_SYNC_BYTES : duration > IDLE_SYNC_MS,
  };
}
