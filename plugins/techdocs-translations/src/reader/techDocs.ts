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
  /** Wherever the titles of the navigation are shown. */
  navigationTitles: '.md-nav--primary, .md-tabs, .md-path',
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

/** The search box of the reader's header, and that of the legacy header and the Docs tab. */
export const SEARCH_BOX =
  '[aria-label="Search docs"], [data-testid=techdocs-search-bar]';

/** The second of those says "No results found" for as long as it waits. */
export const NO_VERDICT_WHILE_SEARCHING =
  'body:has([data-testid=techdocs-search-bar] [role=progressbar]) [class*=MuiAutocomplete-noOptions]{display:none}';

/** TechDocs pads its subheader as soon as any addon is registered there. Where ours is alone, that would push every page down. */
export const NO_SUBHEADER_PADDING =
  'div:has(>div>[data-techdocs-translations]:only-child){padding-top:0!important}';

/** From this width on the navigation stands beside the text, which begins this far in. */
export const BESIDE_NAVIGATION = {
  media: '@media screen and (min-width: 76.25em)',
  inset: '17.2rem',
};

/** The classes that give a button the look of the one in each block of code. */
export const COPY_BUTTON = 'md-clipboard md-icon';

/**
 * Gives the text the room of the table of contents, and makes it a container to
 * query. The footer's links go under the navigation. It has to stay fixed,
 * since TechDocs ends the navigation where the footer begins.
 */
export const WIDE_CONTENT = `
.md-sidebar--secondary { display: none !important }
.md-content { container-type: inline-size }
${BESIDE_NAVIGATION.media} {
  .md-content { max-width: calc(100% - 16rem) !important }
  .md-footer { width: 16rem !important }
  .md-footer__inner:not([hidden]) { display: block; padding: 12px 0 0 }
  .md-footer__link { width: auto !important; margin-block: 0 }
}`;

/** Material gives a heading less room there than after text. */
export const ABOVE_H3_AFTER_H2 = '.8em';

/** The icons above a page's title, such as the one to edit it. */
export const ICON = '.md-content__button';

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

const RTL = ':where(:dir(rtl))';

/** Material mirrors a page only as a whole. These mirror a single element, each with the weight of the rule that it undoes. */
export const RIGHT_TO_LEFT = [
  `:is(ol, ul)${RTL} { margin-inline: .625em 0 }`,
  `:is(ol, ul) li${RTL} { margin-inline: 1.25em 0 }`,
  `:is(ol, ul) li :is(ol, ul)${RTL} { margin-inline: .625em 0 }`,
  `.footnote > ol${RTL} { margin-inline: 0 }`,
  `dd${RTL} { margin-inline: 1.875em 0 }`,
  `blockquote${RTL} { padding-inline: .6rem 0; border-left: 0; border-right: .2rem solid var(--md-default-fg-color--light) }`,
  `table:not([class]) :is(td, th):not([align])${RTL} { text-align: right }`,
  `:is(.admonition-title, summary)${RTL} { padding-inline: 2.5rem 1.8rem !important }`,
  `:is(.admonition-title, summary)${RTL}::before { left: auto; right: .6rem }`,
  `summary${RTL}::after { left: .4rem; right: auto }`,
  `details:not([open]) > summary${RTL}::after { scale: -1 1 }`,
  `.task-list-item [type=checkbox]${RTL} { left: auto; right: -2em }`,
  `.task-list-indicator${RTL}::before { left: auto; right: -1.5em }`,
  `.headerlink${RTL} { margin-inline: .5rem 0 }`,
  `.inline${RTL} { float: right; margin-inline: 0 .8rem }`,
  `.inline.end${RTL} { float: left; margin-inline: .8rem 0 }`,
  `${ICON}${RTL} { float: left }`,
  // Their direction has no effect inline without this, and `--force` reads `force--`.
  `:is(code, kbd, samp, .keys) { direction: ltr; unicode-bidi: isolate }`,
  `.highlight { direction: ltr }`,
]
  .map(rule => `[dir=ltr] .md-typeset ${rule}`)
  .join('\n');

/**
 * TechDocs places its sidebars once, which can be before the header has its full
 * height, and again on a resize or a scroll. The latter closes the search's results.
 */
export function placeSidebars(): void {
  window.dispatchEvent(new Event('resize'));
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
