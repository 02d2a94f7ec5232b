import {
  Fault,
  findSlips,
  LIMITS,
  Problem,
  readSitefile,
  Site,
} from 'backstage-plugin-techdocs-translations-common';
import { Finding } from '../findings';
import { problemToFinding } from '../loading/Entry';
import { Loaded } from '../loading/loadSites';
import { checkHidden } from './hiddenRules';
import { checkRoundTrips } from './roundTrips';
import { numberRules, RuleIndex } from './RuleIndex';

type Lint = Fault & Pick<Problem, 'path'>;

const NO_RULES: Lint = {
  path: ['origin'],
  message: 'This translation has no rules, so every page leads to a home page.',
  remedy:
    'Add rules: ["* > *"] if the paths are the same, or ["/ > /"] if only the home pages pair.',
};

const NO_ORIGIN: Lint = {
  path: ['rules'],
  message: 'There are rules but no "origin", so they are never used.',
  remedy:
    "Rules go in the translation's sitefile, with the original's id as its origin.",
};

function lintRules(site: Site, origin: Site | undefined): Lint[] {
  if (!site.origin) return site.rules.length > 0 ? [NO_ORIGIN] : [];
  if (site.rules.length === 0) return [NO_RULES];

  const rules = numberRules(site);
  const indexes = {
    toTranslation: new RuleIndex(rules, 'toTranslation', site.pages),
    toOriginal: new RuleIndex(rules, 'toOriginal', origin?.pages),
  };
  const trips = checkRoundTrips(rules, indexes);
  return rules.flatMap(numbered => {
    const fault =
      checkHidden(numbered, indexes) ?? trips.get(numbered.position);
    return fault ? [{ ...fault, path: ['rules', numbered.position] }] : [];
  });
}

/** Warns of what is valid but seldom meant. */
export function lint({ entries, sites, positions }: Loaded): Finding[] {
  const byId = new Map(sites.map(site => [site.id, site]));
  const byIndex = new Map(sites.map(site => [positions.get(site.id), site]));

  return entries.slice(0, LIMITS.sitefiles).flatMap(({ sitefile }, index) => {
    // A site that was left out for its id or origin still has rules to check.
    const site = byIndex.get(index) ?? readSitefile(sitefile).site;
    if (!site) return [];
    const origin = byId.get(site.origin ?? '');
    return [...findSlips(site, origin), ...lintRules(site, origin)].map(found =>
      problemToFinding(
        { ...found, severity: 'warning', index, id: site.id },
        entries,
      ),
    );
  });
}
