import type { Entity } from '@backstage/catalog-model';
import {
  entityToRoot,
  Site,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { NEAR_PREFIX } from '../annotations';
import { Choice, listChoices } from '../sources/choices';
import { readEntityDocs } from '../sources/entityDocs';
import { librarySitesOf } from '../sources/gatherRelatives';
import { hostOf } from '../sources/Library';
import {
  LinkedDocument,
  listLinkedDocuments,
} from '../sources/linkedDocuments';
import { useFamily, useVerification } from '../sources/useFamily';
import { findMistakes } from './findMistakes';

/** All that the card has to say about an entity. */
export function useEntityTranslations(entity: Entity) {
  const subjects = useMemo(() => [readEntityDocs(entity)], [entity]);
  const [docs] = subjects;
  const state = useFamily(subjects, {
    isThorough: true,
    path: docs.techdocs?.folder,
  });
  const { store, family } = state;

  const { choices, sections, linked } = useMemo(() => {
    const choicesAtRoot = (site: Site) =>
      listChoices(store, family, {
        site,
        place: { path: '', query: [], fragment: '' },
      });
    const home = family.homes.get(docs.ref)?.site;
    const root =
      docs.techdocs &&
      entityToRoot(docs.techdocs.host, docs.techdocs.folder).url;
    const located = root ? family.resolver.locate(root) : undefined;
    let own: Choice[] = [];
    if (home) own = choicesAtRoot(home);
    else if (located) own = listChoices(store, family, located);

    // Folders of these docs may be translated, or be translations, by themselves.
    const listed = new Set(own.map(({ edition }) => edition.site));
    const inFolders: LinkedDocument[] = [];
    for (const site of family.resolver.sites) {
      if (!root || !site.root.url.startsWith(root) || listed.has(site))
        continue;
      const found = choicesAtRoot(site);
      if (
        found.length < 2 ||
        found.some(({ edition }) => listed.has(edition.site))
      )
        continue;
      found.forEach(({ edition }) => listed.add(edition.site));
      inFolders.push({ title: site.title, choices: found });
    }
    return {
      choices: own,
      sections: inFolders,
      linked: listLinkedDocuments(store, family, subjects, own),
    };
  }, [store, family, docs, subjects]);

  const others = [...sections, ...linked];
  const all = [...choices, ...others.flatMap(document => document.choices)];
  useVerification(store, all);

  const isDeclared =
    Object.keys(entity.metadata.annotations ?? {}).some(key =>
      NEAR_PREFIX.test(key),
    ) || librarySitesOf(store, docs).length > 0;
  const buildErrors = all.map(
    ({ edition }) => store.builds.get(hostOf(edition.site) ?? '')?.error,
  );

  return {
    store,
    family,
    /** Where only sections or links have translations, the docs as a whole go unmentioned. */
    choices: choices.length > 1 || others.length === 0 ? choices : [],
    sections,
    linked,
    mistakes: findMistakes(docs, state),
    isLoading:
      state.isLoading ||
      all.some(choice => choice.isChecking) ||
      (store.library.isLoading && choices.length < 2),
    error: state.error ?? buildErrors.find(Boolean),
    /** Docs in one language, of which nobody has said anything, are not worth a card. */
    hasSomethingToSay: isDeclared || choices.length > 1,
  };
}
