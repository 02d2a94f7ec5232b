import {
  Alternate,
  Build,
  buildFamily,
  Comparison,
  Coverage,
  DocsGroup,
  EntityDocs,
  Family,
  hostOf,
  listOwnFamilies,
  measureCoverage,
} from 'backstage-plugin-techdocs-translations-common';
import type { Client } from './Client';
import { loadComparison } from './details';
import type { Pace } from './Pace';
import { withDeadline } from './withDeadline';

const ANSWER_S = 15;

/** A family, by the home page of each of its languages. */
export interface Row {
  id: string;
  title: string;
  owners: string[];
  refs: string[];
  family?: Family;
  /** The original first. Empty for docs whose build could not be read. */
  cells: { alternate: Alternate; coverage?: Coverage }[];
  error?: Error;
}

export interface Surveyed {
  rows: Row[];
  /** How many of the group's docs have no build, and how many have no translation. */
  unbuilt: number;
  untranslated: number;
}

const inTime = <T>(request: Promise<T>) =>
  withDeadline(
    ANSWER_S * 1000,
    new Error(`There was no answer in ${ANSWER_S} seconds.`),
    () => request,
  );

function describe(entities: (EntityDocs | undefined)[]) {
  const known = [...new Set(entities.flatMap(docs => docs ?? []))];
  return {
    owners: [...new Set(known.flatMap(({ owner }) => owner ?? []))],
    refs: known.map(({ ref }) => ref),
  };
}

async function toRow(family: Family, alternates: Alternate[], pace: Pace) {
  const { resolver } = family;
  const cells: Row['cells'] = [];
  for (const alternate of alternates) {
    const [original] = resolver.familyOf(alternate.site);
    const isMeasurable = original !== alternate.site && !original.role;
    cells.push({
      alternate,
      coverage: isMeasurable
        ? measureCoverage(resolver, original, alternate.site)
        : undefined,
    });
    if (pace.isDue) await pace.rest();
  }
  const [{ id, site }] = alternates;
  const entities = alternates.map(each => each.site.entity);
  return { id, title: site.title, family, cells, ...describe(entities) };
}

const toFailedRow = (docs: EntityDocs, error?: Error): Row => ({
  id: docs.ref,
  title: docs.title,
  cells: [],
  error,
  ...describe([docs]),
});

interface Options {
  /** The entities that the reader may see. */
  visible: ReadonlyMap<string, EntityDocs>;
  pace: Pace;
  /** Once it is aborted, nothing more is fetched, and the result is of no use. */
  signal: AbortSignal;
}

async function readGroup(
  client: Client,
  { entities, sites, hosts }: DocsGroup,
  { visible, pace, signal }: Options,
): Promise<Surveyed> {
  const builds = new Map<string, Build>();
  const errors = new Map<string | undefined, Error>();
  for (const { ref, spelledRef } of hosts) {
    if (signal.aborted) break;
    await inTime(client.fetchBuild(spelledRef)).then(
      build => builds.set(ref, build),
      error => errors.set(ref, error),
    );
  }

  const comparisons = new Map<string, Comparison>();
  const input = {
    sites,
    entities: new Map(entities.map(docs => [docs.ref, docs])),
    builds,
    comparisons,
    withheld: { has: (ref = '') => visible.get(ref)?.isDisabled ?? true },
    defaultLanguage: client.settings.defaultLanguage,
  };
  let family = buildFamily(input);
  for (const site of family.resolver.sites) {
    const origin = family.resolver.site(site.origin ?? '');
    if (!site.comparisonKey || !origin?.build || signal.aborted) continue;
    await inTime(loadComparison(client, family, site)).then(
      comparison => comparisons.set(site.comparisonKey!, comparison),
      error => errors.set(hostOf(site), error),
    );
  }
  if (comparisons.size > 0) family = buildFamily(input);

  const rows: Row[] = [];
  const inRows = new Set<string | undefined>();
  for (const alternates of listOwnFamilies(family)) {
    const own = alternates.map(({ site }) => hostOf(site));
    own.forEach(host => inRows.add(host));
    const error = own.map(host => errors.get(host)).find(Boolean);
    rows.push({ ...(await toRow(family, alternates, pace)), error });
  }

  const surveyed = { rows, unbuilt: 0, untranslated: 0 };
  for (const docs of hosts.filter(({ ref }) => !inRows.has(ref))) {
    const build = builds.get(docs.ref);
    if (!build) rows.push(toFailedRow(docs, errors.get(docs.ref)));
    else if (build.pages ?? build.languages) surveyed.untranslated++;
    else surveyed.unbuilt++;
  }
  return surveyed;
}

/** Reads a group's builds, one after another, and measures its families. It never fails: a row has the error. */
export function surveyGroup(
  client: Client,
  group: DocsGroup,
  options: Options,
): Promise<Surveyed> {
  return readGroup(client, group, options).catch(error => ({
    rows: [toFailedRow(group.entities[0], error)],
    unbuilt: 0,
    untranslated: 0,
  }));
}
