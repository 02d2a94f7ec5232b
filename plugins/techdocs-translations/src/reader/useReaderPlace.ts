import type { Entity } from '@backstage/catalog-model';
import { useAsyncEntity } from '@backstage/plugin-catalog-react';
import { useTechDocsReaderPage } from '@backstage/plugin-techdocs-react';
import {
  Build,
  readBuild,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { useLocation, useParams } from 'react-router-dom';
import { OwnBuild } from '../sources/buildFamily';
import { EntityDocs, readEntityDocs, refOf } from '../sources/entityDocs';
import { useStore } from '../sources/useStore';

/** Where the reader is. */
export interface ReaderPlace {
  /** The entity whose TechDocs these are, then the entity whose tab shows them if that is another. */
  subjects: EntityDocs[];
  own: OwnBuild;
  /** Encoded, and relative to the docs' root. */
  path: string;
  /** The route of the docs' root. */
  root: string;
  /** In an entity's tab: the tab's path below the entity's page. */
  tab?: string;
}

const builds = new WeakMap<object, Build>();
const NOT_BUILT = {};

function toBuild(metadata: object = NOT_BUILT): Build {
  if (!builds.has(metadata)) builds.set(metadata, readBuild(metadata));
  return builds.get(metadata)!;
}

function useTabEntity(): Entity | undefined {
  try {
    return useAsyncEntity().entity;
  } catch {
    // The standalone reader has no entity context, and there is no other way to ask.
    return undefined;
  }
}

/** Undefined while the reader loads or moves between entities, and where the addon is disabled. */
export function useReaderPlace(): ReaderPlace | undefined {
  const { routes } = useStore().store;
  const { entityRef, entityMetadata, metadata } = useTechDocsReaderPage();
  const tabEntity = useTabEntity();
  const { pathname } = useLocation();
  const { '*': splat = '' } = useParams();

  const host =
    `${entityRef.kind}:${entityRef.namespace}/${entityRef.name}`.toLowerCase();
  const entity = entityMetadata.value;
  const build = metadata.loading ? undefined : toBuild(metadata.value);

  const docs = useMemo(() => {
    if (!entity || !build || refOf(entity) !== host) return undefined;
    const subjects = [
      { ...readEntityDocs(entity), techdocs: { host, folder: '' } },
    ] as EntityDocs[];
    if (tabEntity && refOf(tabEntity) !== host)
      subjects.push(readEntityDocs(tabEntity));
    return subjects.some(subject => subject.isDisabled)
      ? undefined
      : { subjects, own: { host, build } };
  }, [entity, tabEntity, host, build]);

  return useMemo(() => {
    if (!docs) return undefined;
    // The splat is decoded, so the path is cut from the address by its number of segments.
    const segments = pathname.split('/');
    const depth =
      segments.length -
      (splat || pathname.endsWith('/') ? splat.split('/').length : 0);
    const root = segments.slice(0, depth).join('/');
    const inTab = tabEntity && routes.splitEntityPath(root);
    if (inTab && inTab.entityRef !== refOf(tabEntity)) return undefined;
    return {
      ...docs,
      path: segments.slice(depth).join('/'),
      root,
      tab: inTab?.rest,
    };
  }, [docs, pathname, splat, tabEntity, routes]);
}
