import {
  ResolvedAlternate,
  Located,
  Match,
  ownLanguageName,
  Status,
  recordedStatus,
  Site,
  toAlternate,
  trimSlashes,
} from 'backstage-plugin-techdocs-translations-common';
import { Family } from './buildFamily';
import { Edition } from './Editions';
import { findEntryPage, isGone } from './entryPage';
import { hostOf } from './Library';
import { isPending } from './RequestCache';
import { Store } from './Store';
import {
  compareVersions,
  VersionDifference,
} from 'backstage-plugin-techdocs-translations-common';

/** One language of a page, and what opening it would give. */
export interface Choice {
  edition: Edition;
  language: string;
  /** The language's own name. */
  name: string;
  /** Canonical, where it is in the portal. */
  url: string;
  /** The same page at the docs' address outside the portal. */
  externalUrl?: string;
  match: Match;
  /** The site has no home page, so another of its pages opens in its place. */
  isHomeMissing: boolean;
  verified: boolean;
  /** `missing` only where a page list says so. */
  status?: Status;
  version?: string;
  contribute?: string;
  isCurrent: boolean;
  isOriginal: boolean;
  /** What is needed to say more is on its way, or has not been asked for. */
  isChecking: boolean;
  /** Against the original's version. */
  versionDifference?: VersionDifference;
  /** Where that is not the original's owner. */
  otherOwner?: string;
}

interface Found {
  edition: Edition;
  target: ResolvedAlternate;
  externalUrl?: string;
}

function toTarget({ site, place }: Located): ResolvedAlternate {
  return toAlternate(site, place, 'page');
}

function findInFamily(
  { resolver, editions }: Family,
  located: Located,
): Found[] {
  return resolver.familyOf(located.site).map(site => ({
    edition: editions.get(site.id)!,
    target:
      site === located.site
        ? toTarget(located)
        : resolver.alternateIn(site, located),
  }));
}

/** The page's address outside the portal: its docs' external link, plus its path. */
function locateExternally(
  family: Family,
  here: Located,
  { edition, target }: Found,
): Located | undefined {
  const { external } = edition;
  if (!external) return undefined;
  const place =
    (target.match === 'page' && family.resolver.locate(target.url)?.place) ||
    here.place;
  const base = external.place.path;
  return {
    site: family.resolver.site(external.site.id)!,
    place: {
      path:
        base && place.path
          ? `${trimSlashes(base)}/${place.path}`
          : base || place.path,
      query: [...external.place.query, ...place.query],
      fragment: place.fragment,
    },
  };
}

function statusOf(
  family: Family,
  { edition, target }: Found,
): Status | undefined {
  const { site, recorded } = edition;
  if (site.pages && !(target.match === 'page' && target.verified))
    return 'missing';
  const place = recorded?.letters && family.resolver.locate(target.url)?.place;
  const status = place ? recordedStatus(recorded, place.path) : undefined;
  return status === 'missing' && target.verified ? undefined : status;
}

function replaceMissingHome(
  { resolver }: Family,
  { edition, target }: Found,
): string | undefined {
  const isHome =
    target.match === 'home' || target.url === edition.site.root.url;
  return isHome && !target.verified
    ? findEntryPage(resolver, edition)
    : undefined;
}

/** The languages of the page at a place, the original first. */
export function listChoices(
  store: Store,
  family: Family,
  here: Located,
): Choice[] {
  const inside = findInFamily(family, here);
  const found = new Map(inside.map(entry => [entry.edition, entry]));

  // An entity's docs and their external address are one edition, which is offered in the portal.
  const standIns = new Map<string, Edition>();
  for (const entry of inside) {
    const outside =
      entry.edition.role === 'hidden'
        ? undefined
        : locateExternally(family, here, entry);
    if (!outside || inside.some(({ edition }) => edition.site === outside.site))
      continue;
    standIns.set(outside.site.id, entry.edition);
    entry.externalUrl = toTarget(outside).url;
    for (const other of findInFamily(family, outside)) {
      if (!found.has(other.edition)) found.set(other.edition, other);
    }
  }

  const externalOf = ({ external }: Edition): Site | undefined =>
    external && standIns.has(external.site.id) ? external.site : undefined;
  const versionOf = (edition: Edition) =>
    edition.site.version ?? externalOf(edition)?.version;

  const top = inside[0].edition;
  const topOutside = externalOf(top);
  const first =
    topOutside &&
    family.resolver.familyOf(family.resolver.site(topOutside.id)!)[0];
  const original = first
    ? (standIns.get(first.id) ?? family.editions.get(first.id)!)
    : top;

  const viewed = family.editions.get(here.site.id)!;
  const current =
    viewed.role === 'mirror'
      ? family.editions.get(viewed.site.origin!)
      : viewed;

  return [...found.values()]
    .filter(({ edition }) => !edition.role && !standIns.has(edition.site.id))
    .filter(({ edition }) => edition === current || !isGone(edition))
    .map((entry): Choice => {
      const { edition, target, externalUrl } = entry;
      const { site, entity, recorded, fixedUrl } = edition;
      const host = hostOf(site);
      const originalOwner = original.entity?.owner;
      const entryPage = replaceMissingHome(family, entry);
      return {
        ...target,
        url: entryPage ?? target.url,
        isHomeMissing: entryPage !== undefined,
        ...(fixedUrl && { url: fixedUrl, match: 'home' }),
        externalUrl,
        edition,
        language: site.language,
        name: recorded?.name ?? ownLanguageName(site.language),
        status: statusOf(family, entry),
        version: versionOf(edition),
        contribute: site.contribute ?? externalOf(edition)?.contribute,
        isCurrent: edition === current,
        isOriginal: edition === original,
        isChecking: host
          ? !edition.build && isPending(store.builds.get(host))
          : store.library.isOutline(site),
        versionDifference: compareVersions(
          versionOf(edition),
          versionOf(original),
        ),
        otherOwner:
          originalOwner && entity?.owner !== originalOwner
            ? entity?.owner
            : undefined,
      };
    })
    .sort(
      (a, b) =>
        Number(b.isOriginal) - Number(a.isOriginal) ||
        a.language.localeCompare(b.language),
    );
}

/** Whether a choice is this very page, in its own language. */
export function isTranslated({ match, status }: Choice): boolean {
  return match === 'page' && status !== 'copy' && status !== 'missing';
}
