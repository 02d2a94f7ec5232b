import {
  ADDED,
  ResolvedAlternate,
  negotiateLanguage,
  ownLanguageName,
} from 'backstage-plugin-techdocs-translations-common';
import { Sitefiles } from '../../api/Sitefiles';
import { PAGE } from '../../reader/techDocs';
import { NEW_TAB } from '../../ui/NewTabMark';

const CLASS = 'techdocs-translations-chip';

const STYLE = `${PAGE.typeset} a.${CLASS}{margin-inline-start:.4em;padding:0 .5em;border:1px solid;border-radius:1em;font-size:.75em;white-space:nowrap;unicode-bidi:isolate}.${CLASS}::before{content:"\\2060"/""}@media print{.${CLASS}{display:none}}`;

// So that neither a batch nor the layout after it is a long task, on slow machines too.
const LINKS_PER_BATCH = 50;
const BATCH_MS = 4;

export interface ChipOptions {
  sitefiles: Sitefiles;
  wanted: readonly string[];
  label(languageName: string): string;
}

function findInOwnLanguage(
  href: string,
  { sitefiles, wanted }: ChipOptions,
): ResolvedAlternate | undefined {
  const { resolver } = sitefiles.state.get();
  const located = resolver.locate(href);
  if (!located) return undefined;
  const family = resolver.familyOf(located.site);

  // Docs in the portal are left out: nothing here says that this reader may see them.
  let offers = [
    located.site,
    ...family.filter(site => site !== located.site && site.root.host),
  ];
  for (;;) {
    const site = negotiateLanguage(wanted, offers);
    if (!site || site === located.site) return undefined;
    sitefiles.prepare(family);
    const alternate = resolver.alternateIn(site, located);
    if (alternate.match === 'page') return alternate;
    offers = offers.filter(other => other !== site);
  }
}

function createChip(
  best: ResolvedAlternate,
  { label }: ChipOptions,
): HTMLElement {
  const name = ownLanguageName(best.language);
  const chip = document.createElement('a');
  chip.setAttribute(ADDED, '');
  return Object.assign(chip, NEW_TAB, {
    className: CLASS,
    href: best.url,
    hreflang: best.language,
    lang: best.language,
    textContent: name,
    title: label(name),
  });
}

/** Puts a chip after each link that has the same page in the reader's language. The signal takes them away. */
export function addLinkChips(
  external: readonly HTMLAnchorElement[],
  options: ChipOptions,
  signal: AbortSignal,
): void {
  const links = external.filter(
    link => !link.matches(`[role=note] a, ${PAGE.furniture}`),
  );
  const style = Object.assign(document.createElement('style'), {
    textContent: STYLE,
  });
  const added: Element[] = [];
  let frame = 0;
  let timer = 0;

  function addBatch(): void {
    const deadline = performance.now() + BATCH_MS;
    for (let count = 0; count < LINKS_PER_BATCH; count++) {
      const link = links.shift();
      if (!link) return;
      const best = findInOwnLanguage(link.href, options);
      if (best) {
        if (added.length === 0)
          added.push(link.closest('article')!.appendChild(style));
        const chip = createChip(best, options);
        link.after(chip);
        added.push(chip);
      }
      if (performance.now() > deadline) break;
    }
    // After the next frame, and not in it.
    frame = requestAnimationFrame(() => {
      timer = window.setTimeout(addBatch);
    });
  }
  addBatch();

  signal.addEventListener('abort', () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
    added.forEach(element => element.remove());
  });
}
