import type { CompoundEntityRef } from '@backstage/catalog-model';
import type { Config } from '@backstage/config';
import { entityRefToRoot } from 'backstage-plugin-techdocs-translations-common';
import { generatePath, matchPath } from 'react-router-dom';

type Route = (params: CompoundEntityRef) => string;

/** An entity in a path, and what follows it. */
interface EntityPath {
  entityRef: string;
  rest: string;
}

function toTemplate(route: Route | undefined, fallback: string): string {
  const path = route?.({
    namespace: '-namespace-',
    kind: '-kind-',
    name: '-name-',
  });
  return (
    path?.replace(/-(namespace|kind|name)-/g, ':$1') ??
    `${fallback}/:namespace/:kind/:name`
  );
}

function split(template: string, address: string): EntityPath | undefined {
  const match = matchPath(
    { path: template, end: false },
    address.split(/[?#]/, 1)[0],
  );
  if (!match) return undefined;
  const { kind, namespace, name } = match.params;
  return {
    entityRef: `${kind}:${namespace}/${name}`.toLowerCase(),
    rest: address.slice(match.pathnameBase.length).replace(/^\//, ''),
  };
}

/**
 * Converts between this portal's addresses and the resolver's canonical ones,
 * in which TechDocs are always at `/docs/namespace/kind/name/`, in lower case.
 */
export class PortalRoutes {
  /** The portal's sub-path, without a trailing slash. */
  readonly basePath: string;
  private readonly baseUrl: string;
  private readonly reader: string;
  private readonly entityPage: string;
  private readonly isCaseSensitive: boolean;

  constructor(config: Config, readerRoute?: Route, entityRoute?: Route) {
    const base = new URL(
      config.getOptionalString('app.baseUrl') ?? '/',
      window.location.href,
    );
    this.basePath = base.pathname.replace(/\/$/, '');
    this.baseUrl = base.origin + this.basePath;
    this.reader = toTemplate(readerRoute, '/docs');
    this.entityPage = toTemplate(entityRoute, '/catalog');
    this.isCaseSensitive =
      config.getOptionalBoolean(
        'techdocs.legacyUseCaseSensitiveTripletPaths',
      ) ?? false;
  }

  /** Leaves an address as it is unless it is a page of this portal's TechDocs. */
  readonly toCanonical = (address: string): string => {
    const path = address.startsWith(`${this.baseUrl}/`)
      ? address.slice(this.baseUrl.length)
      : address;
    if (!path.startsWith('/')) return address;

    const inReader = split(this.reader, path);
    if (inReader) return entityRefToRoot(inReader.entityRef) + inReader.rest;
    const inTab = this.splitEntityPath(path);
    return inTab && /^docs(?:[/?#]|$)/.test(inTab.rest)
      ? entityRefToRoot(inTab.entityRef) + inTab.rest.replace(/^docs\/?/, '')
      : address;
  };

  splitEntityPath(path: string): EntityPath | undefined {
    return split(this.entityPage, path);
  }

  /** The parts of a reference as TechDocs wants them. */
  toTriplet(spelledRef: string): CompoundEntityRef {
    const [kind, namespace, name] = (
      this.isCaseSensitive ? spelledRef : spelledRef.toLowerCase()
    ).split(/[:/]/);
    return { kind, namespace, name };
  }

  readerPath(spelledRef: string): string {
    return generatePath(this.reader, this.toTriplet(spelledRef));
  }

  entityPath(entityRef: string): string {
    const [kind, namespace, name] = entityRef.split(/[:/]/);
    return generatePath(this.entityPage, { kind, namespace, name });
  }
}
