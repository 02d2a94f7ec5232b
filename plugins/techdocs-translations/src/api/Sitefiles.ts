import {
  formatKey,
  formatProblem,
  indexSites,
  isRecord,
  listSitefiles,
  Problem,
  readSitefile,
  readSitefiles,
  Site,
  SiteIndex,
} from 'backstage-plugin-techdocs-translations-common';
import { logOnce } from '../ui/log';
import { Cell } from './Cell';
import { FetchedSource, SourceApis } from './FetchedSource';
import { CONFIG_KEY, Settings } from './settings';

export interface ConfigProblem {
  severity: 'error' | 'warning';
  text: string;
}

interface Entry {
  sitefile: unknown;
  path: (string | number)[];
  source?: FetchedSource;
}

/** The sitefiles as far as they have arrived. Their rules are parsed when first used. */
export interface SitefilesState extends SiteIndex {
  sources: readonly FetchedSource[];
  isLoading: boolean;
  /** The ids of sites whose rules have yet to be fetched. */
  outlined: ReadonlySet<string>;
  /** All but those of rules, which `checkRules` finds. */
  problems: ConfigProblem[];
  entryOf(id: string): Entry | undefined;
}

const MAX_LOGGED_PROBLEMS = 100;

function idOf({ sitefile }: Entry): string {
  return isRecord(sitefile) ? String(sitefile.id).trim() : '';
}

/** Words a problem, beginning with where it is. */
export function describe(
  problem: Omit<Problem, 'index'>,
  { source, path }: Omit<Entry, 'sitefile'>,
): ConfigProblem {
  const where = source
    ? source.url + formatKey(path)
    : formatKey([CONFIG_KEY, ...path]);
  return { severity: problem.severity, text: formatProblem(problem, where) };
}

export function checkRules(
  { entryOf }: SitefilesState,
  sites: readonly Site[],
): ConfigProblem[] {
  return sites.flatMap(({ id, rules }) => {
    const entry = rules.includes(undefined) && entryOf(id);
    if (!entry) return [];
    return readSitefile(entry.sitefile)
      .problems.filter(({ path }) => path[0] === 'rules' && path.length > 1)
      .map(problem => describe({ ...problem, id }, entry));
  });
}

function log(problems: readonly ConfigProblem[]): void {
  problems.slice(0, MAX_LOGGED_PROBLEMS).forEach(({ text }) => logOnce(text));
  if (problems.length > MAX_LOGGED_PROBLEMS)
    logOnce('The Translations page lists further problems.');
}

/** The sitefiles that the platform team provides, in config and fetched. */
export class Sitefiles {
  readonly state: Cell<SitefilesState>;
  private readonly sources: FetchedSource[];

  constructor(
    private readonly settings: Settings,
    private readonly toCanonical: (url: string) => string,
    apis: SourceApis,
  ) {
    const update = () => this.state.set(this.read());
    this.sources = settings.sources.map(
      url => new FetchedSource(url, apis, update),
    );
    this.state = new Cell(this.read());
  }

  /** Gets some sites ready for use: fetches those that are only outlined, and logs their bad rules. */
  prepare(sites: readonly Site[]): void {
    const state = this.state.get();
    for (const { id } of sites) {
      if (state.outlined.has(id)) state.entryOf(id)?.source?.complete(id);
    }
    log(checkRules(state, sites));
  }

  private listEntries(): Entry[] {
    const configured = listSitefiles(this.settings.sitefiles).map(
      ({ sitefile, path }) => ({ sitefile, path: ['sitefiles', ...path] }),
    );
    const taken = new Set(configured.map(idOf));
    const fetched = this.sources.flatMap(source =>
      source.sitefiles.map((sitefile, i) => ({ sitefile, path: [i], source })),
    );
    return [...configured, ...fetched.filter(entry => !taken.has(idOf(entry)))];
  }

  private read(): SitefilesState {
    const { sources, settings } = this;
    const entries = this.listEntries();
    const isLoading = sources.some(({ state }) => state === 'loading');
    const read = readSitefiles(
      entries.map(({ sitefile }) => this.withCanonicalUrl(sitefile)),
      { defersRules: true },
    );
    const problems = [
      ...settings.problems.map(problem => describe(problem, problem)),
      ...read.problems
        // An origin may be in a source that has not arrived.
        .filter(({ path }) => !isLoading || path[0] !== 'origin')
        .map(problem => describe(problem, entries[problem.index])),
    ];
    log(problems);
    return {
      ...indexSites(read.sites),
      sources,
      isLoading,
      outlined: new Set(
        entries
          .filter(({ source, sitefile }) => source?.isOutline(sitefile))
          .map(idOf),
      ),
      problems,
      entryOf: id => entries[read.positions.get(id) ?? -1],
    };
  }

  private withCanonicalUrl(sitefile: unknown): unknown {
    if (!isRecord(sitefile) || typeof sitefile.url !== 'string')
      return sitefile;
    const url = this.toCanonical(sitefile.url);
    return url === sitefile.url ? sitefile : { ...sitefile, url };
  }
}
