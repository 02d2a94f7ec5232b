import {
  Alternate,
  decodePath,
  EntityDocs,
  FamilySite,
  hostOf,
} from 'backstage-plugin-techdocs-translations-common';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { usePage } from '../../reader/PageModel';

/** Where some docs' text may go. */
export type Permission = 'anywhere' | 'device' | 'nowhere';

/** A value that cannot be read forbids it: whoever wrote it wanted some limit. */
function strictestOf(entities: readonly EntityDocs[]): Permission {
  const limits = entities
    .map(docs => docs.machineTranslation)
    .filter(value => value && value !== 'true');
  if (limits.length === 0) return 'anywhere';
  return limits.every(value => value === 'browser') ? 'device' : 'nowhere';
}

/**
 * What the annotations allow for a page: those of the entities in view, and of
 * its docs and their originals. Undefined until the catalog has told of them all.
 */
export function usePermission(source?: Alternate): Permission | undefined {
  const { view, family } = usePage();
  const answers = useCell(useClient().answers.outcomes);
  const path = `${decodePath(view.path)}/`;
  const found = [
    view.subjects,
    answers
      .get(`host ${view.host}`)
      ?.value?.filter(
        ({ techdocs }) =>
          !techdocs?.folder || path.startsWith(`${techdocs.folder}/`),
      ),
  ];

  let site: FamilySite | undefined = source?.site;
  for (; site; site = family.resolver.site(site.origin ?? '')) {
    const host = hostOf(site);
    if (site.entity) found.push([site.entity]);
    if (!host || [view.host, site.entity?.ref].includes(host)) continue;
    const known = family.homes.get(host)?.entity;
    found.push(known ? [known] : answers.get(`entity ${host}`)?.value);
  }
  const permission = strictestOf(found.flatMap(entities => entities ?? []));
  return found.includes(undefined) && permission !== 'nowhere'
    ? undefined
    : permission;
}
