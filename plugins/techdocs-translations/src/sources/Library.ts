import type { FetchApi } from '@backstage/core-plugin-api';
import {
  formatKey,
  formatProblem,
  isRecord,
  listSitefiles,
  Problem,
  readSitefiles,
  Resolver,
  Site,
  splitDocsAddress,
} from 'backstage-plugin-techdocs-translations-common';
import { logOnce } from '../common/log';
import { FetchedSource } from './FetchedSource';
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

interface Contents {
  resolver: Resolver;
  problems: ConfigProblem[];
  sitesByEntity: Map<string, Site[]>;
  entryOf(site: Site): Entry | undefined;
}

const MAX_LOGGED_PROBLEMS = 100;

/** The entity whose TechDocs hold a site. */
export function hostOf(site: Site): string | undefined {
  return splitDocsAddress(site.root.url)?.entityRef;
}

function idOf({ sitefile }: Entry): string | undefined {
  return isRecord(sitefile) ? String(sitefile.id).trim() : undefined;
}

function whereIs({ source, path }: Entry): string {
  return source
    ? source.url + formatKey(path)
    : formatKey([CONFIG_KEY, 'sitefiles', ...path]);
}

/** The sitefiles that the platform team provides, in config and fetched. */
export class Library {
  readonly sources: FetchedSource[];
  private cached?: Contents;

  constructor(
    private readonly settings: Settings,
    private readonly toCanonical: (url: string) => string,
    fetchApi: FetchApi,
    onChange: () => void,
  ) {
    this.sources = settings.sources.map(
      url =>
        new FetchedSource(url, fetchApi, () => {
          this.cached = undefined;
          onChange();
        }),
    );
    this.sources.forEach(source => source.load());
  }

  get resolver(): Resolver {
    return this.contents.resolver;
  }

  get problems(): ConfigProblem[] {
    return this.contents.problems;
  }

  get isLoading(): boolean {
    return this.sources.some(source => source.state === 'loading');
  }

  sitesOfEntity(entityRef: string): Site[] {
    return this.contents.sitesByEntity.get(entityRef) ?? [];
  }

  /** Words a problem with one of the sites, beginning with where its sitefile is. */
  describe(site: Site, problem: Omit<Problem, 'index'>): ConfigProblem {
    const where = whereIs(this.contents.entryOf(site)!);
    return {
      severity: problem.severity,
      text: formatProblem({ ...problem, id: site.id }, where),
    };
  }

  /** Whether a site's rules have yet to be fetched. */
  isOutline(site: Site): boolean {
    const entry =
      this.sources.length > 0 ? this.contents.entryOf(site) : undefined;
    return entry?.source?.isOutline(entry.sitefile) ?? false;
  }

  /** Fetches the whole sitefiles of those sites that are only outlined. */
  complete(sites: readonly Site[]): void {
    for (const site of sites) {
      if (this.isOutline(site))
        this.contents.entryOf(site)?.source?.complete(site.id);
    }
  }

  private get contents(): Contents {
    this.cached ??= this.read();
    return this.cached;
  }

  private listEntries(): Entry[] {
    const entries: Entry[] = listSitefiles(this.settings.sitefiles);
    if (this.sources.length === 0) return entries;
    const configured = new Set(entries.map(idOf));
    const fetched = this.sources.flatMap(source =>
      source.sitefiles.map((sitefile, index) => ({
        sitefile,
        path: [index],
        source,
      })),
    );
    return entries.concat(
      fetched.filter(entry => !configured.has(idOf(entry))),
    );
  }

  private read(): Contents {
    const entries = this.listEntries();
    const {
      sites,
      problems: found,
      positions,
    } = readSitefiles(
      entries.map(({ sitefile }) => this.withCanonicalUrl(sitefile)),
    );

    const problems: ConfigProblem[] = [
      ...this.settings.problems.map(problem => ({
        severity: problem.severity,
        text: formatProblem(problem, formatKey([CONFIG_KEY, ...problem.path])),
      })),
      ...found
        // An origin may be in a source that has not arrived.
        .filter(({ path }) => !this.isLoading || path[0] !== 'origin')
        .map(problem => ({
          severity: problem.severity,
          text: formatProblem(problem, whereIs(entries[problem.index])),
        })),
    ];
    problems.slice(0, MAX_LOGGED_PROBLEMS).forEach(({ text }) => logOnce(text));
    if (problems.length > MAX_LOGGED_PROBLEMS)
      logOnce('The Translations page lists further problems.');

    const sitesByEntity = new Map<string, Site[]>();
    for (const site of sites) {
      const host = hostOf(site);
      if (host)
        sitesByEntity.set(host, [...(sitesByEntity.get(host) ?? []), site]);
    }
    const entryOf = ({ id }: Site) => entries[positions.get(id) ?? -1];
    return { resolver: new Resolver(sites), problems, sitesByEntity, entryOf };
  }

  private withCanonicalUrl(sitefile: unknown): unknown {
    if (!isRecord(sitefile) || typeof sitefile.url !== 'string')
      return sitefile;
    const url = this.toCanonical(sitefile.url);
    return url === sitefile.url ? sitefile : { ...sitefile, url };
  }
}
