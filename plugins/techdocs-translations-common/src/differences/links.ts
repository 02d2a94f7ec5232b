import { splitDocsAddress } from '../entityRefs';
import { FamilySite } from '../family/family';
import { Resolver } from '../resolver/Resolver';
import { lastSegment } from '../sections/readBlock';
import { decodePath, pageKey } from '../text';
import { Fact, Facts, Lack, NO_LACK } from './facts';

/** Says what a link leads to, in a way that is the same in each language. Undefined for one within its page. */
export type LinkNamer = (href: string) => string | undefined;

const PORTAL = 'http://portal.invalid';
// `en`, `pt-BR` and `zh_Hans`, as a part of a host or of a path.
const LANGUAGE_PART = /^[a-z]{2}(?:[-_](?:[a-z]{2}|han[st]))?$/i;

// As in `guide.pdf` and `guide.de.pdf`.
const ENDINGS = /(?:\.[a-z]{2}(?:[-_][a-z]{2,4})?)?\.[a-z]+$/i;
// A file of a repository is the same file at a commit as on the main branch.
const REVISION = /(?<=\/(?:blob|tree))\/(?:main|master|[\da-f]{7,40})(?=\/|$)/;

function nameOfExternal({ protocol, hostname, pathname }: URL): string {
  if (!protocol.startsWith('http')) return protocol + pathname;
  const labels = hostname.split('.');
  const host = labels.filter(
    (label, i) =>
      i >= labels.length - 2 || !(label === 'www' || LANGUAGE_PART.test(label)),
  );
  const path = pageKey(decodePath(pathname))
    .replace(REVISION, '')
    .split('/')
    .filter(part => part && !LANGUAGE_PART.test(part));
  return ['//', host.join('.'), ...path].join('/').toLowerCase();
}

/** Names the links of the page at a resolver's address. A page of its family goes by the original's name for it. */
export function createLinkNamer(
  resolver: Resolver<FamilySite>,
  original: FamilySite,
  pageUrl: string,
): LinkNamer {
  const base = new URL(pageUrl, PORTAL);
  return href => {
    if (!URL.canParse(href, base)) return undefined;
    const url = new URL(href, base);
    if (url.origin !== PORTAL) return nameOfExternal(url);
    if (pageKey(url.pathname) === pageKey(base.pathname)) return undefined;

    const here = resolver.locate(url.pathname);
    const isInFamily = here && resolver.familyOf(here.site).includes(original);
    const paired = isInFamily && resolver.alternateIn(original, here);
    const path = paired && paired.match === 'page' ? paired.url : url.pathname;
    const rest = (here && splitDocsAddress(path))?.rest ?? path;
    return decodePath(lastSegment(pageKey(rest))).replace(ENDINGS, '');
  };
}

/** Whether an address is of a page in some language, which may have any name and host. */
export function isInLanguage(href: string, language: string): boolean {
  const [code] = language.split('-');
  const region = new Intl.Locale(language).maximize().region;
  return (
    new RegExp(`[^a-z](?:${code}|${region})(?:[^a-z]|$)`, 'i').test(href) ||
    /[^\0-~]|%[c-e][\da-f]/i.test(href.split('#')[0])
  );
}

interface Side<N> extends Facts<N> {
  nameOf: LinkNamer;
  language: string;
}

const isSpelledOut = ({ texts }: Facts<unknown>, link: Fact<unknown>) =>
  link.value.includes('//') &&
  texts.some(({ value }) => value.includes(link.value));

/** The links that just one side has, but for those that a translator has led to a page in their language. */
export function compareLinks<N>(
  original: Side<N>,
  translation: Side<N>,
): Lack<N> {
  function lackedBy(other: Side<N>, { links, nameOf }: Side<N>): Fact<N>[] {
    const names = new Set(other.links.map(({ value }) => other.nameOf(value)));
    return links.filter(link => {
      const name = nameOf(link.value);
      // An address is not made a link where letters touch it.
      return (
        name !== undefined && !names.has(name) && !isSpelledOut(other, link)
      );
    });
  }
  const isExternal = ({ value }: Fact<N>, { nameOf }: Side<N>) =>
    nameOf(value)!.startsWith('//');
  const lacked = lackedBy(translation, original);
  const added = lackedBy(original, translation);
  const localized = added.filter(
    link =>
      isExternal(link, translation) &&
      isInLanguage(link.value, translation.language),
  );
  const external = lacked.filter(link => isExternal(link, original));
  const inOriginal =
    external.length > localized.length
      ? lacked
      : lacked.filter(link => !external.includes(link));
  const inTranslation = added.filter(link => !localized.includes(link));
  // Translators drop a link, or add one, as their sentence needs it.
  const isTelling =
    inOriginal.length + inTranslation.length > 1 ||
    inOriginal.some(link => isSpelledOut(original, link));
  return isTelling ? { inOriginal, inTranslation } : NO_LACK;
}
