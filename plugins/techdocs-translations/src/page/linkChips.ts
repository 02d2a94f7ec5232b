import {
  negotiateLanguage,
  ownLanguageName,
} from 'backstage-plugin-techdocs-translations-common';
import { NEW_TAB } from '../portal/links';
import { Library } from '../sources/Library';

const CLASS = 'techdocs-translations-chip';

const STYLE = `.md-typeset a.${CLASS}{margin-inline-start:.4em;padding:0 .5em;border:1px solid;border-radius:1em;font-size:.75em;white-space:nowrap;unicode-bidi:isolate}.${CLASS}::before{content:"\\2060"/""}@media print{.${CLASS}{display:none}}`;

// Few enough that neither a batch nor the layout after it is a long task.
const LINKS_PER_BATCH = 100;

export interface ChipOptions {
  library: Library;
  wanted: readonly string[];
  label(languageName: string): string;
}

function createChip(
  href: string,
  { library, wanted, label }: ChipOptions,
): HTMLElement | undefined {
  const { resolver } = library;
  const located = resolver.locate(href);
  if (!located) return undefined;
  const family = resolver.familyOf(located.site);
  library.complete(family);

  // Docs in the portal are left out: nothing here says that this reader may see them.
  const others = family.filter(site => site !== located.site && site.root.host);
  const pages = others
    .map(site => resolver.alternateIn(site, located))
    .filter(({ match }) => match === 'page');
  const best = negotiateLanguage(wanted, [
    { language: located.site.language, url: '' },
    ...pages,
  ]);
  if (!best?.url) return undefined;

  const name = ownLanguageName(best.language);
  const chip = Object.assign(document.createElement('a'), NEW_TAB, {
    className: CLASS,
    href: best.url,
    hreflang: best.language,
    lang: best.language,
    textContent: name,
    title: label(name),
  });
  return chip;
}

/** Puts a chip after each link that has the same page in the reader's language. Returns what takes them away. */
export function addLinkChips(
  content: HTMLElement,
  options: ChipOptions,
): () => void {
  const links = [
    ...content.querySelectorAll<HTMLAnchorElement>('a[href^="http"]'),
  ].filter(
    link =>
      link.origin !== window.location.origin &&
      !link.matches('[role=note] a, .md-content__button'),
  );
  const style = Object.assign(document.createElement('style'), {
    textContent: STYLE,
  });
  const added: Element[] = [];
  let frame = 0;

  function addBatch(start: number): void {
    for (const link of links.slice(start, start + LINKS_PER_BATCH)) {
      const chip = createChip(link.href, options);
      if (!chip) continue;
      if (added.length === 0) added.push(content.appendChild(style));
      link.after(chip);
      added.push(chip);
    }
    const next = start + LINKS_PER_BATCH;
    if (next < links.length)
      frame = requestAnimationFrame(() => addBatch(next));
  }
  addBatch(0);

  return () => {
    cancelAnimationFrame(frame);
    added.forEach(element => element.remove());
  };
}
