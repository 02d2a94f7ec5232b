import {
  isRecord,
  Problem,
  quote,
  readSitefiles,
  Site,
} from 'backstage-plugin-techdocs-translations-common';
import { Finding } from '../findings';
import { Entry, problemToFinding } from './Entry';
import { readEntries } from './readEntries';

export interface Loaded {
  entries: Entry[];
  /** The usable ones. */
  sites: Site[];
  /** The position of each usable site among the entries, by id. */
  positions: ReadonlyMap<string, number>;
  findings: Finding[];
}

function textOf(sitefile: unknown, key: string): string | undefined {
  const value = isRecord(sitefile) && sitefile[key];
  return (typeof value === 'string' && value.trim()) || undefined;
}

/** Checks sitefiles as if each origin that is not among them had been fetched. */
function problemsGivenSources(sitefiles: readonly unknown[]): Problem[] {
  const ids = new Set(sitefiles.map(sitefile => textOf(sitefile, 'id')));
  const fetched = new Set<string>();
  const warnings = sitefiles.flatMap((sitefile, index): Problem[] => {
    const origin = textOf(sitefile, 'origin');
    if (!origin || ids.has(origin)) return [];
    fetched.add(origin);
    return [
      {
        severity: 'warning',
        index,
        id: textOf(sitefile, 'id'),
        path: ['origin'],
        message: `No sitefile here has the id ${quote(origin)}, so the origin has to come from "sources".`,
        remedy:
          "If it does not, correct the id or add the original's sitefile.",
      },
    ];
  });

  const standIns = [...fetched].map(id => ({ id, url: '/', language: 'en' }));
  const { problems } = readSitefiles([...sitefiles, ...standIns]);
  return [
    ...problems.filter(({ index }) => index < sitefiles.length),
    ...warnings,
  ];
}

/** Reads and validates everything at some paths. A mistake costs only what it is in. */
export async function loadSites(
  paths: readonly string[],
  except?: string,
): Promise<Loaded> {
  const { entries, findings, hasSources } = await readEntries(paths, except);
  const sitefiles = entries.map(({ sitefile }) => sitefile);
  const { sites, positions, problems } = readSitefiles(sitefiles);
  const located = (hasSources ? problemsGivenSources(sitefiles) : problems).map(
    problem => problemToFinding(problem, entries),
  );
  return { entries, sites, positions, findings: [...findings, ...located] };
}
