import { catalogApiRef } from '@backstage/plugin-catalog-react';
import {
  buildFamily,
  EntityDocs,
  Family,
  FamilySite,
  hostOf,
  languageName,
  ownLanguageName,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useMemo, useState } from 'react';
import { queryAbout, queryAnnotated } from '../../api/catalog';
import { useCell } from '../../api/Cell';
import { Client } from '../../api/Client';
import { useClient } from '../../api/ClientProvider';

export interface ListedFamily {
  /** The original first. */
  sites: FamilySite[];
  /** Titles and ids, in lower case. */
  text: string;
}

interface CatalogState {
  entities?: ReadonlyMap<string, EntityDocs>;
  /** The references that were looked up in vain. */
  absent?: ReadonlySet<string>;
  error?: Error;
}

async function queryCatalog({
  apis,
  sitefiles,
  readEntity,
}: Client): Promise<CatalogState> {
  const catalog = apis.get(catalogApiRef)!;
  const annotated = (await queryAnnotated(catalog)).map(readEntity);
  const entities = new Map(annotated.map(docs => [docs.ref, docs]));
  const named = new Set([
    ...annotated.flatMap(docs => [docs.origin, docs.techdocs?.host]),
    ...sitefiles.state.get().byEntity.keys(),
  ]);
  const unknown = () =>
    [...named].filter((ref): ref is string => !!ref && !entities.has(ref));
  for (const docs of (await queryAbout(catalog, 'entity', unknown())).map(
    readEntity,
  ))
    entities.set(docs.ref, docs);
  return { entities, absent: new Set(unknown()) };
}

function searchTextOf({
  title,
  id,
  root,
  entity,
  external,
}: FamilySite): string {
  return [title, id === root.url ? '' : id, entity?.ref, external?.site.id]
    .join('\n')
    .toLowerCase();
}

function listFamilies({ resolver }: Family): ListedFamily[] {
  const { compare } = new Intl.Collator();
  return (
    resolver.sites
      .filter(site => !site.origin)
      .map(original => resolver.familyOf(original).filter(({ role }) => !role))
      // An entity that only points at an external site adds nothing to that site's own entry.
      .filter(sites => sites.length > (sites[0]?.external ? 1 : 0))
      .map(sites => ({ sites, text: sites.map(searchTextOf).join('\n') }))
      .sort((a, b) => compare(a.sites[0].title, b.sites[0].title))
  );
}

/** Those that match every word, in a title, an id, or a language's tag or name. */
export function searchFamilies(
  families: readonly ListedFamily[],
  search: string,
  interfaceLanguage: string,
): readonly ListedFamily[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const languageTexts = new Map<string, string>();
  const textOf = (language: string) => {
    if (!languageTexts.has(language)) {
      const names = [
        language,
        ownLanguageName(language),
        languageName(language, interfaceLanguage),
      ];
      languageTexts.set(language, `\n${names.join('\n')}`.toLowerCase());
    }
    return languageTexts.get(language)!;
  };
  return families.filter(({ text, sites }) =>
    words.every(
      word =>
        text.includes(word) ||
        sites.some(site => textOf(site.language).includes(`\n${word}`)),
    ),
  );
}

/** Every family that the sitefiles or the catalog's annotations describe. */
export function useFamilies() {
  const client = useClient();
  const { resolver, outlined, isLoading } = useCell(client.sitefiles.state);
  const [{ entities, absent, error }, setCatalog] = useState<CatalogState>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    let isCurrent = true;
    queryCatalog(client)
      .catch(failure => ({ error: failure }))
      .then(result => isCurrent && setCatalog(result));
    return () => {
      isCurrent = false;
    };
  }, [client, isLoading, attempt]);

  const known = useMemo(() => {
    const { sites } = resolver;
    const family = buildFamily({
      sites,
      outlined,
      entities: entities ?? new Map(),
      builds: new Map(),
      withheld: new Set(error ? [] : [...sites.map(hostOf), ...(absent ?? [])]),
      defaultLanguage: client.settings.defaultLanguage,
    });
    return { family, listed: listFamilies(family) };
  }, [client, resolver, outlined, entities, absent, error]);

  const retry = () => setAttempt(attempt + 1);
  return {
    ...known,
    absent,
    error,
    retry,
    isLoading: isLoading || !(entities ?? error),
  };
}
