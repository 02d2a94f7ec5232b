import type { Entity } from '@backstage/catalog-model';
import { entityToRoot } from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { ANNOTATION_PREFIX } from '../annotations';
import { listChoices } from '../sources/choices';
import { readEntityDocs } from '../sources/entityDocs';
import { librarySitesOf } from '../sources/gatherRelatives';
import { hostOf } from '../sources/Library';
import { listLinkedDocuments } from '../sources/linkedDocuments';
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

  const { choices, linked } = useMemo(() => {
    const home = family.homes.get(docs.ref)?.site;
    const located = home
      ? { site: home, place: { path: '', query: [], fragment: '' } }
      : docs.techdocs &&
        family.resolver.locate(
          entityToRoot(docs.techdocs.host, docs.techdocs.folder).url,
        );
    const own = located ? listChoices(store, family, located) : [];
    return {
      choices: own,
      linked: listLinkedDocuments(store, family, subjects, own),
    };
  }, [store, family, docs, subjects]);

  const all = [...choices, ...linked.flatMap(document => document.choices)];
  useVerification(store, all);

  const isDeclared =
    Object.keys(entity.metadata.annotations ?? {}).some(key =>
      key.startsWith(ANNOTATION_PREFIX),
    ) || librarySitesOf(store, docs).length > 0;
  const buildErrors = all.map(
    ({ edition }) => store.builds.get(hostOf(edition.site) ?? '')?.error,
  );

  return {
    store,
    family,
    /** Where only the links are known to a sitefile, the entity's own docs go unmentioned. */
    choices: choices.length > 1 || linked.length === 0 ? choices : [],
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
