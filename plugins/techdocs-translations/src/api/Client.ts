import {
  Build,
  CatalogEntity,
  Comparison,
  Details,
  EntityDocs,
  FamilySite,
  Findings,
  hostOf,
  Question,
  readBuild,
  readEntityDocs,
} from 'backstage-plugin-techdocs-translations-common';
import { queryAbout } from './catalog';
import { Cell } from './Cell';
import { PageCache } from './PageCache';
import { PortalRoutes } from './PortalRoutes';
import { SavedPreference } from './preference';
import { RequestCache } from './RequestCache';
import { readSettings, Settings } from './settings';
import { Sitefiles } from './Sitefiles';
import type { Apis } from './useApis';

/** Docs that are not built yet. */
const isNotFound = (error: unknown) =>
  (error as { response?: Response }).response?.status === 404;

/** Fetches, and keeps what it has learned for all the views of an app. */
export class Client {
  readonly settings: Settings;
  readonly sitefiles: Sitefiles;
  readonly preference: SavedPreference;
  /** By question: the catalog's answer. */
  readonly answers = new RequestCache<EntityDocs[]>(
    () => 'The catalog could not be asked for translations',
  );
  /** By entity: its built TechDocs. */
  readonly builds = new RequestCache<Build>(
    host => `The build of ${host} could not be read`,
    build => !build.builtAt && !build.pages,
  );
  /** By entity and the time of its build. */
  readonly details = new Map<string, Promise<Details>>();
  readonly comparisons = new RequestCache<Comparison>(
    () => 'A translation could not be compared with its original',
  );
  readonly pages = new PageCache();
  /** What comparing pages with their originals has shown since the app was loaded. */
  readonly findings = new Cell<Findings>(new Map());

  constructor(
    readonly apis: Apis,
    readonly routes: PortalRoutes,
  ) {
    this.settings = readSettings(apis.config);
    this.sitefiles = new Sitefiles(this.settings, routes.toCanonical, apis);
    this.preference = new SavedPreference(apis.storage);
  }

  readonly readEntity = (entity: CatalogEntity): EntityDocs =>
    readEntityDocs(entity, this.routes.toCanonical);

  /** The entity's own spelling of its reference, where the catalog has told it. */
  spell(entityRef: string, atHand?: EntityDocs): string {
    const known =
      atHand?.ref === entityRef
        ? atHand
        : this.answers.outcomes.get().get(`entity ${entityRef}`)?.value?.[0];
    return known?.spelledRef ?? entityRef;
  }

  /** Asks the catalog, in one request for each topic. */
  ask(questions: readonly Question[]): void {
    for (const topic of ['entity', 'origin', 'host'] as const) {
      const refs = questions
        .filter(
          question =>
            question.startsWith(topic) && this.answers.isDue(question),
        )
        .map(question => question.split(' ')[1]);
      const request = queryAbout(this.apis.catalog, topic, refs).then(found =>
        found.map(this.readEntity),
      );
      const subjectOf = ({ ref, origin, techdocs }: EntityDocs) =>
        ({ entity: ref, origin, host: techdocs?.host })[topic];
      for (const ref of refs) {
        this.answers.load(`${topic} ${ref}`, async () =>
          (await request).filter(docs => subjectOf(docs) === ref),
        );
      }
    }
  }

  /** Takes the metadata that TechDocs fetched for itself, unless a later build is known. */
  offerBuild(host: string, metadata: unknown, error?: Error): void {
    if (error && !isNotFound(error)) {
      this.builds.putFailure(host, error);
      return;
    }
    const build = readBuild(metadata);
    const known = this.builds.outcomes.get().get(host)?.value;
    if ((build.builtAt ?? 0) >= (known?.builtAt ?? 0))
      this.builds.put(host, build);
  }

  /** Empty for docs that are not built. Asking starts no build. */
  async fetchBuild(spelledRef: string): Promise<Build> {
    const triplet = this.routes.toTriplet(spelledRef);
    try {
      return readBuild(await this.apis.techdocs?.getTechDocsMetadata(triplet));
    } catch (error) {
      if (isNotFound(error)) return {};
      throw error;
    }
  }

  /** A file of a site's build. A failure names its address. */
  async fetchBuiltFile(
    site: FamilySite,
    file: string,
    init?: RequestInit,
  ): Promise<Response> {
    const triplet = this.routes.toTriplet(
      this.spell(hostOf(site)!, site.entity),
    );
    const url = await this.apis.techdocsStorage!.getBaseUrl(file, triplet, '');
    const response = await this.apis.fetchApi.fetch(url, init);
    if (response.ok) return response;
    throw new Error(`${url} answered with HTTP ${response.status}.`);
  }

  loadBuild(spelledRef: string): void {
    this.builds.load(spelledRef.toLowerCase(), () =>
      this.fetchBuild(spelledRef),
    );
  }

  learn(findings: Findings): void {
    this.findings.set(new Map([...this.findings.get(), ...findings]));
  }

  /** Has the views ask again for whatever failed. */
  readonly retry = (): void => {
    this.answers.forgetFailures();
    this.builds.forgetFailures();
    this.comparisons.forgetFailures();
  };

  /** Reads a build anew once TechDocs has brought it up to date. */
  followSync(spelledRef: string, mayHaveBuilt: boolean): void {
    const host = spelledRef.toLowerCase();
    const known = this.builds.outcomes.get().get(host)?.value;
    if (!mayHaveBuilt && (!known || known.builtAt)) return;
    this.builds.expire(host);
    this.pages.clear();
    this.findings.set(new Map());
    this.loadBuild(spelledRef);
  }
}
