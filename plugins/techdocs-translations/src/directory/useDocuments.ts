import {
  languageName,
  ownLanguageName,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useMemo, useState } from 'react';
import { buildFamily, Family } from '../sources/buildFamily';
import { queryAnnotated, queryEntityDocs } from '../sources/catalogQueries';
import { Edition } from '../sources/Editions';
import { EntityDocs } from '../sources/entityDocs';
import { hostOf } from '../sources/Library';
import { Store } from '../sources/Store';
import { useStore } from '../sources/useStore';
import { findLikelyMistakes } from './findLikelyMistakes';

/** A document in all its languages, the original first. */
export interface Document {
  editions: Edition[];
  /** Titles and ids, in lower case. */
  text: string;
}

interface CatalogState {
  entities?: EntityDocs[];
  /** The references that were looked up. */
  asked?: ReadonlySet<string>;
  error?: Error;
}

const REFS_AT_A_TIME = 500;

async function queryCatalog({ apis, library }: Store): Promise<CatalogState> {
  const annotated = await queryAnnotated(apis.catalog);
  const asked = [
    ...new Set([
      ...annotated.flatMap(docs => [docs.origin, docs.techdocs?.host]),
      ...library.resolver.sites.map(hostOf),
    ]),
  ].filter(ref => ref !== undefined);

  const entities = new Map(annotated.map(docs => [docs.ref, docs]));
  const unknown = asked.filter(ref => !entities.has(ref));
  for (let start = 0; start < unknown.length; start += REFS_AT_A_TIME) {
    const refs = unknown.slice(start, start + REFS_AT_A_TIME);
    const names = refs.map(ref => ref.split('/')[1]);
    for (const docs of await queryEntityDocs(apis.catalog, {
      'metadata.name': { $in: names },
    })) {
      if (refs.includes(docs.ref)) entities.set(docs.ref, docs);
    }
  }
  return { entities: [...entities.values()], asked: new Set(asked) };
}

function toDocuments({ resolver, editions }: Family): Document[] {
  const collator = new Intl.Collator();
  return (
    resolver.sites
      .filter(site => !site.origin)
      .map(original =>
        resolver
          .familyOf(original)
          .map(({ id }) => editions.get(id)!)
          .filter(({ role }) => !role),
      )
      // An entity that only points at an external site adds nothing to that site's own entry.
      .filter(
        listed =>
          listed.length > 1 || (listed.length === 1 && !listed[0].external),
      )
      .map(listed => ({
        editions: listed,
        text: listed
          .map(({ site, entity, external }) =>
            [
              site.title,
              site.id === site.root.url ? '' : site.id,
              entity?.ref,
              external?.site.id,
            ].join('\n'),
          )
          .join('\n')
          .toLowerCase(),
      }))
      .sort((a, b) =>
        collator.compare(a.editions[0].site.title, b.editions[0].site.title),
      )
  );
}

/** Those that match every word, in a title, an id, or a language's tag or name. */
export function searchDocuments(
  documents: readonly Document[],
  search: string,
  interfaceLanguage: string,
): readonly Document[] {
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
  return documents.filter(({ text, editions }) =>
    words.every(
      word =>
        text.includes(word) ||
        editions.some(({ site }) =>
          textOf(site.language).includes(`\n${word}`),
        ),
    ),
  );
}

/** Every document that the sitefiles or the catalog's annotations describe. */
export function useDocuments() {
  const { store } = useStore();
  const { resolver, isLoading: isLibraryLoading } = store.library;
  const [catalog, setCatalog] = useState<CatalogState>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    let isCurrent = true;
    queryCatalog(store)
      .catch(error => ({ error }))
      .then(result => isCurrent && setCatalog(result));
    return () => {
      isCurrent = false;
    };
  }, [store, isLibraryLoading, attempt]);

  const { family, documents, likelyMistakes } = useMemo(() => {
    const entities = new Map(catalog.entities?.map(docs => [docs.ref, docs]));
    const built = buildFamily(store, {
      entities,
      sites: resolver.sites,
      isWithheld: () => !catalog.error,
    });
    const isAbsent = (ref: string) =>
      Boolean(catalog.asked?.has(ref)) && !entities.has(ref);
    return {
      family: built,
      documents: toDocuments(built),
      likelyMistakes: findLikelyMistakes(store.library, isAbsent),
    };
  }, [store, resolver, catalog]);

  return {
    family,
    documents,
    likelyMistakes,
    isLoading: (!catalog.entities && !catalog.error) || isLibraryLoading,
    error: catalog.error,
    retry: () => setAttempt(attempt + 1),
  };
}
