import { recordedStatus, Status } from '../builds/build';
import { Finding, findingKey, Findings } from '../differences/findings';
import { negotiateLanguage } from '../languages/negotiate';
import { Located, toAlternate } from '../resolver/Resolver';
import { ResolvedAlternate } from '../resolver/types';
import { hostOf } from '../sitefiles/site';
import { trimSlashes } from '../text';
import { Family, FamilySite, findEntryPage, isGone } from './family';
import { compareVersions, VersionDifference } from './versions';

/** One page of a family in one language. Its address is canonical, where it is in the portal. */
export interface Alternate extends ResolvedAlternate {
  site: FamilySite;
  /** The same page at the docs' address outside the portal. */
  externalUrl?: string;
  /** The site has no home page, so another of its pages opens in its place. */
  isHomeMissing: boolean;
  /** `missing` only where a page list says so. */
  status?: Status;
  /** Where it has been compared with its original. */
  finding?: Finding;
  version?: string;
  contribute?: string;
  isInView: boolean;
  isOriginal: boolean;
  /** Against the original's version. */
  versionDifference?: VersionDifference;
  /** Where that is not the original's owner. */
  otherOwner?: string;
}

type Found = Pick<Alternate, keyof ResolvedAlternate | 'site' | 'externalUrl'>;

function findInFamily({ resolver }: Family, here: Located): Found[] {
  return resolver.familyOf(here.site).map(site => ({
    site,
    ...(site === here.site
      ? toAlternate(site, here.place, 'page')
      : resolver.alternateIn(site, here)),
  }));
}

/** The page's address outside the portal: its docs' external link, plus its path. */
function locateExternally(
  { resolver }: Family,
  here: Located,
  { site: { external, role }, match, url }: Found,
): Located | undefined {
  if (!external || role === 'hidden') return undefined;
  const { path, query, fragment } =
    (match === 'page' && resolver.locate(url)?.place) || here.place;
  const base = external.place.path;
  return {
    site: resolver.site(external.site.id)!,
    place: {
      path: base && path ? `${trimSlashes(base)}/${path}` : base || path,
      query: [...external.place.query, ...query],
      fragment,
    },
  };
}

function statusOf({ resolver }: Family, found: Found): Status | undefined {
  const { site, match, verified, url } = found;
  if (site.pages && !(match === 'page' && verified)) return 'missing';
  const place = site.statuses?.letters && resolver.locate(url)?.place;
  const status = place ? recordedStatus(site.statuses!, place.path) : undefined;
  return status === 'missing' && verified ? undefined : status;
}

/** The languages of the page at a place, the original first. With `only`, just that site's, which is much quicker. */
export function listAlternates(
  family: Family,
  here: Located<FamilySite>,
  only?: FamilySite,
): Alternate[] {
  const { resolver } = family;
  const inside = findInFamily(family, here);
  const found = new Map(inside.map(entry => [entry.id, entry]));

  // An entity's docs and their external address are one site, which is offered in the portal.
  const standIns = new Map<string | undefined, FamilySite>();
  for (const entry of inside) {
    const outside = locateExternally(family, here, entry);
    if (!outside || inside.some(({ site }) => site === outside.site)) continue;
    standIns.set(outside.site.id, entry.site);
    entry.externalUrl = toAlternate(outside.site, outside.place, 'page').url;
    for (const other of findInFamily(family, outside)) {
      if (!found.has(other.id)) found.set(other.id, other);
    }
  }
  const externalOf = ({ external }: FamilySite) =>
    standIns.has(external?.site.id)
      ? resolver.site(external!.site.id)
      : undefined;
  const versionOf = (site: FamilySite) =>
    site.version ?? externalOf(site)?.version;

  const [first] = resolver.familyOf(externalOf(inside[0].site) ?? here.site);
  const original = standIns.get(first.id) ?? first;
  const originalOwner = original.entity?.owner;
  const inView =
    here.site.role === 'mirror' ? resolver.site(here.site.origin!) : here.site;

  return (
    [...found.values()]
      .filter(({ id }) => !only || id === only.id)
      .filter(({ site }) => !site.role && !standIns.has(site.id))
      .filter(({ site }) => site === inView || !isGone(site))
      .map((entry): Alternate => {
        const { site, match, url, verified } = entry;
        const owner = site.entity?.owner;
        const isHome = match === 'home' || url === site.root.url;
        const entryPage =
          isHome && !verified ? findEntryPage(family, site) : undefined;
        return {
          ...entry,
          url: site.fixedUrl ?? entryPage ?? url,
          match: site.fixedUrl ? 'home' : match,
          isHomeMissing: entryPage !== undefined,
          status: statusOf(family, entry),
          version: versionOf(site),
          contribute: site.contribute ?? externalOf(site)?.contribute,
          isInView: site === inView,
          isOriginal: site === original,
          versionDifference: compareVersions(
            versionOf(site),
            versionOf(original),
          ),
          otherOwner:
            originalOwner && owner !== originalOwner ? owner : undefined,
        };
      })
      // Tags are ASCII, and the first use of a collator costs milliseconds.
      .sort(
        (a, b) =>
          Number(b.isOriginal) - Number(a.isOriginal) ||
          Number(a.language > b.language) - Number(a.language < b.language),
      )
  );
}

/** An alternate with what comparing has shown of it. Only a copy gets a status by that: a page without differences is still unknown. */
export function withFinding(
  alternate: Alternate,
  findings: Findings,
): Alternate {
  const finding = isTranslated(alternate)
    ? findings.get(findingKey(alternate.url))
    : undefined;
  const status = finding?.isCopy ? 'copy' : alternate.status;
  return finding ? { ...alternate, finding, status } : alternate;
}

/** Whether an alternate is this very page, in its own language. */
export function isTranslated({ match, status }: Alternate): boolean {
  return match === 'page' && status !== 'copy' && status !== 'missing';
}

/**
 * The page in a language that suits the reader better than the one in view. It
 * may still be checking; once checked, it is never a copy, a missing page or
 * an unverified page of the portal.
 */
export function suggestAlternate(
  alternates: readonly Alternate[],
  wanted: readonly string[],
): Alternate | undefined {
  const isTrusted = ({ isInView, verified, site }: Alternate) =>
    isInView || verified || site.isChecking || !hostOf(site);
  // Of equally good languages, staying beats moving, and the portal beats another site.
  const rank = ({ isInView, site }: Alternate) =>
    isInView ? 0 : 1 + Number(Boolean(site.root.host));
  const readable = alternates.filter(isTranslated).filter(isTrusted);
  const best = negotiateLanguage(
    wanted,
    readable.sort((a, b) => rank(a) - rank(b)),
  );
  return best?.isInView ? undefined : best;
}

/** Where this reader could help best: with the translation in view, their own language, or one that lacks the page. */
export function findContribute(
  alternates: readonly Alternate[],
  wanted: readonly string[],
): string | undefined {
  const translations = alternates.filter(({ isOriginal }) => !isOriginal);
  return [
    translations.find(({ isInView }) => isInView),
    negotiateLanguage(wanted, translations),
    ...translations.filter(alternate => !isTranslated(alternate)),
    ...alternates,
  ].find(alternate => alternate?.contribute)?.contribute;
}
