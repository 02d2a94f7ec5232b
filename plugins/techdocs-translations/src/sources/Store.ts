import type { FetchApi } from '@backstage/core-plugin-api';
import type { CatalogApi } from '@backstage/plugin-catalog-react';
import type { TechDocsApi } from '@backstage/plugin-techdocs-react';
import {
  Build,
  readBuild,
} from 'backstage-plugin-techdocs-translations-common';
import { PortalRoutes } from '../portal/PortalRoutes';
import { concerns, queryRelatives } from './catalogQueries';
import { EntityDocs, spelledRefOf } from './entityDocs';
import { Library } from './Library';
import { RequestCache } from './RequestCache';
import { Settings } from './settings';

interface Apis {
  catalog: CatalogApi;
  fetch: FetchApi;
  /** Absent in a portal without TechDocs. */
  techdocs?: TechDocsApi;
}

/** All that the plugin has learned since the page was loaded, shared by its views. */
export class Store {
  readonly library: Library;
  /** By entity: the entities that concern it. */
  readonly relatives = new RequestCache<EntityDocs[]>(() => this.changed());
  /** By entity: its built TechDocs. */
  readonly builds = new RequestCache<Build>(() => this.changed());

  private version = 0;
  private readonly listeners = new Set<() => void>();

  constructor(
    readonly settings: Settings,
    readonly routes: PortalRoutes,
    readonly apis: Apis,
  ) {
    this.library = new Library(
      settings,
      url => routes.toCanonical(url),
      apis.fetch,
      () => this.changed(),
    );
  }

  readonly getVersion = (): number => this.version;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** The entity's own spelling of its reference, where the catalog has told it. */
  spell(entityRef: string, atHand?: EntityDocs): string {
    const known = [atHand, ...(this.relatives.get(entityRef)?.value ?? [])];
    const entity = known.find(docs => docs?.ref === entityRef)?.entity;
    return entity ? spelledRefOf(entity) : entityRef;
  }

  loadRelatives(entityRefs: readonly string[]): void {
    const due = entityRefs.filter(ref => this.relatives.isDue(ref));
    if (due.length === 0) return;
    const request = queryRelatives(this.apis.catalog, due);
    for (const ref of due) {
      this.relatives.load(ref, async () =>
        (await request).filter(docs => concerns(docs, ref)),
      );
    }
  }

  /** Takes an entity's own spelling of its reference. */
  loadBuild(spelledRef: string): void {
    this.builds.load(spelledRef.toLowerCase(), async () => {
      try {
        return readBuild(
          await this.apis.techdocs?.getTechDocsMetadata(
            this.routes.toTriplet(spelledRef),
          ),
        );
      } catch (error) {
        const isUnbuilt =
          (error as { response?: Response }).response?.status === 404;
        if (isUnbuilt) return {};
        throw error;
      }
    });
  }

  /** Has the views ask again for whatever failed. */
  retry(): void {
    this.relatives.forgetFailures();
    this.builds.forgetFailures();
  }

  private changed(): void {
    this.version++;
    this.listeners.forEach(listener => listener());
  }
}
