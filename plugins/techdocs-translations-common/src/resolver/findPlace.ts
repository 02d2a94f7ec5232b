import { applyMapping, HOME, Place } from '../rules/applyMapping';
import { Pattern } from '../rules/parsePattern';
import { Rule } from '../rules/parseRule';
import { isSingleFile } from '../sitefiles/roots';
import { Site } from '../sitefiles/site';
import { pageKey } from '../text';
import { Hop } from './Families';
import { hasPage } from './pageLists';
import { Match, UsedRule } from './types';

export interface FoundPlace {
  place: Place;
  match: Match;
  rules: UsedRule[];
}

type Pages = Site['pages'];

// Each parent costs a pass over the path, so their number is bounded to stay linear.
const MAX_PARENT_DEPTH = 64;

function isHome({ isFolder, wildcards, literalLength }: Pattern): boolean {
  return isFolder && wildcards + literalLength === 0;
}

function namesHome(rule: Rule | undefined): boolean {
  return !!rule && (isHome(rule.toOriginal.from) || isHome(rule.toOriginal.to));
}

function cross(
  { translation, direction, target }: Hop,
  place: Place,
  pages: Pages,
  used: UsedRule[],
): Place | undefined {
  const { rules } = translation;
  for (let position = 0; position < rules.length; position++) {
    const rule = rules[position];
    const result = rule && applyMapping(rule[direction], place);
    if (!result || (pages && !hasPage(pages, result.path))) continue;
    if (result.path && isSingleFile(target.root)) continue;
    used.push({
      sitefile: translation.id,
      number: position + 1,
      text: rule.text,
    });
    return result;
  }
  const rootsPair = pageKey(place.path) === '' && !rules.some(namesHome);
  return rootsPair && (!pages || hasPage(pages, ''))
    ? { ...place, path: '' }
    : undefined;
}

/** Takes a place along a route. Only the last hop looks at a page list. */
function follow(
  route: readonly Hop[],
  start: Place,
  pages: Pages,
  match: Match,
): FoundPlace | undefined {
  const rules: UsedRule[] = [];
  let place: Place | undefined = start;
  for (let i = 0; place && i < route.length; i++) {
    place = cross(
      route[i],
      place,
      i === route.length - 1 ? pages : undefined,
      rules,
    );
  }
  return place && { place, match, rules };
}

/** Leaves only the parameters that the target's own rule put there. */
function withoutCarried(found: FoundPlace, route: readonly Hop[]): FoundPlace {
  const { translation, direction } = route[route.length - 1];
  const last = found.rules[found.rules.length - 1];
  const rule =
    last?.sitefile === translation.id
      ? translation.rules[last.number - 1]
      : undefined;
  const query = rule?.[direction].to.parameters ?? [];
  return { ...found, place: { ...found.place, query } };
}

function findParent(
  route: readonly Hop[],
  place: Place,
  pages: Pages,
): FoundPlace | undefined {
  const folders = pageKey(place.path).split('/', MAX_PARENT_DEPTH + 1);
  for (let depth = folders.length - 1; depth > 0; depth--) {
    const folder = `${folders.slice(0, depth).join('/')}/`;
    for (const path of [folder, `${folder}index.html`]) {
      const found = follow(
        route,
        { ...place, path, fragment: '' },
        pages,
        'parent',
      );
      if (found) return withoutCarried(found, route);
    }
  }
  return undefined;
}

/**
 * A translation that shares its root with the original (`/ > index.ja.html`)
 * has its home where its rule says: the bare root is the original's page.
 */
function findHome(target: Site, pages: Pages): FoundPlace {
  const hop: Hop = { translation: target, direction: 'toTranslation', target };
  const named = target.origin && follow([hop], HOME, pages, 'home');
  return named || { place: HOME, match: 'home', rules: [] };
}

/** The nearest thing to a place at the end of a route: the page, a parent or the home page. */
export function findPlace(
  route: readonly Hop[],
  place: Place,
  pages: Pages,
): FoundPlace {
  return (
    follow(route, place, pages, 'page') ??
    (pages && findParent(route, place, pages)) ??
    findHome(route[route.length - 1].target, pages)
  );
}
