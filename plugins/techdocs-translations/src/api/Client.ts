import {
  ApiHolder,
  configApiRef,
  storageApiRef,
} from '@backstage/core-plugin-api';
import { catalogApiRef } from '@backstage/plugin-catalog-react';
import { techdocsApiRef } from '@backstage/plugin-techdocs-react';
import {
  Build,
  CatalogEntity,
  Comparison,
  Details,
  EntityDocs,
  Question,
  readBuild,
  readEntityDocs,
} from 'backstage-plugin-techdocs-translations-common';
import { queryAbout } from './catalog';
import { Cell } from './Cell';
import { PortalRoutes } from './PortalRoutes';
import { SavedPreference } from './preference';
import { RequestCache } from './RequestCache';
import { readSettings, Settings } from './settings';
import { Sitefiles } from './Sitefiles';
import { watchSyncs } from './watchSyncs';

/** The page that a switch has left, and the reader's place in it. */
export interface Departure {
  id: number;
  siteId: string;
  article: HTMLElement;
  index: number;
  offset: number;
  isLoose?: boolean;
  /** The fragment, where the reader was at its target. */
  anchor?: string;
}

/** Where the reader has been since the app was loaded. */
export interface Trail {
  /** The site that they asked for, so that its further pages are left alone too. */
  pickedId?: string;
  departure?: Departure;
  /** The language that they have turned machine translation on for. It is never stored, so nobody else inherits it. */
  machine?: string;
  paths: readonly string[];
  last?: { pathname: string; key: string; isReturn: boolean };
}

/** Fetches, and keeps what it has learned for all the views of an app. */
export class Client {
  readonly settings: Settings;
  readonly sitefiles: Sitefiles;
  readonly preference: SavedPreference;
  /** By question: the catalog's answer. */
  readonly answers = new RequestCache<EntityDocs[]>();
  /** By entity: its built TechDocs. */
  readonly builds = new RequestCache<Build>(
    build => !build.builtAt && !build.pages,
  );
  /** By entity and the time of its build. */
  readonly details = new Map<string, Promise<Details>>();
  readonly comparisons = new RequestCache<Comparison>();
  readonly trail = new Cell<Trail>({ paths: [] });
  private readonly kept = new Map<unknown, unknown>();

  constructor(
    readonly apis: ApiHolder,
    readonly routes: PortalRoutes,
  ) {
    this.settings = readSettings(apis.get(configApiRef)!);
    this.sitefiles = new Sitefiles(this.settings, routes.toCanonical, apis);
    this.preference = new SavedPreference(apis.get(storageApiRef)!);
    watchSyncs((spelledRef, mayHaveBuilt) =>
      this.followSync(spelledRef, mayHaveBuilt),
    );
  }

  readonly readEntity = (entity: CatalogEntity): EntityDocs =>
    readEntityDocs(entity, this.routes.toCanonical);

  /** The app's one instance of something whose code is loaded later. */
  keep<T>(key: unknown, create: () => T): T {
    if (!this.kept.has(key)) this.kept.set(key, create());
    return this.kept.get(key) as T;
  }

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
      const request = queryAbout(
        this.apis.get(catalogApiRef)!,
        topic,
        refs,
      ).then(found => found.map(this.readEntity));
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
  offerBuild(host: string, metadata: unknown): void {
    const build = readBuild(metadata);
    const known = this.builds.outcomes.get().get(host)?.value;
    if ((build.builtAt ?? 0) >= (known?.builtAt ?? 0))
      this.builds.put(host, build);
  }

  /** Empty for docs that are not built. Asking starts no build. */
  async fetchBuild(spelledRef: string): Promise<Build> {
    const triplet = this.routes.toTriplet(spelledRef);
    try {
      // A portal may be without TechDocs.
      return readBuild(
        await this.apis.get(techdocsApiRef)?.getTechDocsMetadata(triplet),
      );
    } catch (error) {
      if ((error as { response?: Response }).response?.status === 404)
        return {};
      throw error;
    }
  }

  loadBuild(spelledRef: string): void {
    this.builds.load(spelledRef.toLowerCase(), () =>
      this.fetchBuild(spelledRef),
    );
  }

  /** Has the views ask again for whatever failed. */
  readonly retry = (): void => {
    this.answers.forgetFailures();
    this.builds.forgetFailures();
    this.comparisons.forgetFailures();
  };

  private followSync(spelledRef: string, mayHaveBuilt: boolean): void {
    const host = spelledRef.toLowerCase();
    const known = this.builds.outcomes.get().get(host)?.value;
    if (!mayHaveBuilt && (!known || known.builtAt)) return;
    this.builds.expire(host);
    this.loadBuild(spelledRef);
  }
}
