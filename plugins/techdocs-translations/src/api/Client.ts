import {
  ApiHolder,
  configApiRef,
  fetchApiRef,
  storageApiRef,
} from '@backstage/core-plugin-api';
import { catalogApiRef } from '@backstage/plugin-catalog-react';
import { techdocsApiRef } from '@backstage/plugin-techdocs-react';
import {
  Build,
  CatalogEntity,
  concerns,
  EntityDocs,
  readBuild,
  readEntityDocs,
} from 'backstage-plugin-techdocs-translations-common';
import { queryConcerned } from './catalog';
import { Cell } from './Cell';
import { PortalRoutes } from './PortalRoutes';
import { SavedPreference } from './preference';
import { RequestCache } from './RequestCache';
import { readSettings, Settings } from './settings';
import { Sitefiles } from './Sitefiles';

/** Where the reader has been since the app was loaded. */
export interface Trail {
  /** The site that they asked for, so that its further pages are left alone too. */
  pickedId?: string;
  paths: readonly string[];
  last?: { pathname: string; key: string; isReturn: boolean };
}

/** Fetches, and keeps what it has learned for all the views of an app. */
export class Client {
  readonly settings: Settings;
  readonly sitefiles: Sitefiles;
  readonly preference: SavedPreference;
  /** By entity: the entities that concern it. */
  readonly entities = new RequestCache<EntityDocs[]>();
  /** By entity: its built TechDocs. */
  readonly builds = new RequestCache<Build>();
  readonly trail = new Cell<Trail>({ paths: [] });

  constructor(
    readonly apis: ApiHolder,
    readonly routes: PortalRoutes,
  ) {
    this.settings = readSettings(apis.get(configApiRef)!);
    this.sitefiles = new Sitefiles(
      this.settings,
      routes.toCanonical,
      apis.get(fetchApiRef)!,
    );
    this.preference = new SavedPreference(apis.get(storageApiRef)!);
  }

  readonly readEntity = (entity: CatalogEntity): EntityDocs =>
    readEntityDocs(entity, this.routes.toCanonical);

  /** The entity's own spelling of its reference, where the catalog has told it. */
  spell(entityRef: string, atHand?: EntityDocs): string {
    const answer = this.entities.outcomes.get().get(entityRef)?.value ?? [];
    return (
      [atHand, ...answer].find(docs => docs?.ref === entityRef)?.spelledRef ??
      entityRef
    );
  }

  loadEntities(entityRefs: readonly string[]): void {
    const due = entityRefs.filter(ref => this.entities.isDue(ref));
    if (due.length === 0) return;
    const request = queryConcerned(this.apis.get(catalogApiRef)!, due).then(
      found => found.map(this.readEntity),
    );
    for (const ref of due) {
      this.entities.load(ref, async () =>
        (await request).filter(docs => concerns(docs, ref)),
      );
    }
  }

  loadBuild(spelledRef: string): void {
    const triplet = this.routes.toTriplet(spelledRef);
    this.builds.load(spelledRef.toLowerCase(), async () => {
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
    });
  }

  /** Has the views ask again for whatever failed. */
  readonly retry = (): void => {
    this.entities.forgetFailures();
    this.builds.forgetFailures();
  };
}
