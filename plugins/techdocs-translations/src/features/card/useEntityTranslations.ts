import {
  Alternate,
  CatalogEntity,
  describingSites,
  EntityDocs,
  entityToRoot,
  Family,
  FamilySite,
  HOME,
  listAlternates,
  listLinkedFamilies,
  NEAR_PREFIX,
  TitledAlternates,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { useFamily, useVerification } from '../../api/useFamily';
import { findMistakes } from './findMistakes';

function listFamilies(family: Family, docs: EntityDocs) {
  const atHome = (site: FamilySite) =>
    listAlternates(family, { site, place: HOME });
  const home = family.homes.get(docs.ref);
  const root =
    docs.techdocs && entityToRoot(docs.techdocs.host, docs.techdocs.folder).url;
  const here = home
    ? { site: home, place: HOME }
    : family.resolver.locate(root ?? '');
  const own: Alternate[] = here ? listAlternates(family, here) : [];

  // Folders of these docs may be translated, or be translations, by themselves.
  const listed = new Set(own.map(({ id }) => id));
  const inFolders: TitledAlternates[] = [];
  for (const site of family.resolver.sites) {
    if (!root || !site.root.url.startsWith(root) || listed.has(site.id))
      continue;
    const alternates = atHome(site);
    if (alternates.length < 2 || alternates.some(({ id }) => listed.has(id)))
      continue;
    alternates.forEach(({ id }) => listed.add(id));
    inFolders.push({ title: site.title, alternates });
  }
  return { own, inFolders, linked: listLinkedFamilies(family, [docs], own) };
}

/** All that the card has to say about an entity. */
export function useEntityTranslations(entity: CatalogEntity) {
  const client = useClient();
  const sitefiles = useCell(client.sitefiles.state);
  const answers = useCell(client.answers.outcomes);
  const subjects = useMemo(() => [client.readEntity(entity)], [client, entity]);
  const [docs] = subjects;
  const { host, folder: path } = docs.techdocs ?? {};
  const { family, input, isLoading, error } = useFamily({
    subjects,
    host,
    path,
    isThorough: true,
  });
  const { own, inFolders, linked } = useMemo(
    () => listFamilies(family, docs),
    [family, docs],
  );

  const others = [...inFolders, ...linked];
  const all = [...own, ...others.flatMap(({ alternates }) => alternates)];
  useVerification(all);

  const { annotations = {} } = entity.metadata;
  const isDeclared =
    Object.keys(annotations).some(key => NEAR_PREFIX.test(key)) ||
    describingSites(sitefiles, docs).length > 0;
  return {
    family,
    /** Where only folders or links have translations, the docs as a whole go unmentioned. */
    alternates: own.length > 1 || others.length === 0 ? own : [],
    inFolders,
    linked,
    mistakes: findMistakes(annotations, docs, {
      family,
      sitefiles,
      origin: input.entities.get(docs.origin ?? ''),
      isOriginLookedUp:
        input.entities.has(docs.origin ?? '') ||
        Boolean(answers.get(`entity ${docs.origin}`)?.value),
    }),
    isLoading:
      isLoading ||
      all.some(({ site }) => site.isChecking) ||
      (sitefiles.isLoading && own.length < 2),
    error,
    /** Docs in one language, of which nobody has said anything, are not worth a card. */
    hasSomethingToSay: isDeclared || own.length > 1,
  };
}
