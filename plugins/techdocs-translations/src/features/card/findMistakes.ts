import {
  ANNOTATION_NAMES,
  ANNOTATION_PREFIX,
  AnnotationName,
  EntityDocs,
  entityToRoot,
  Family,
  isKnownLanguage,
  locateExternalDocs,
  NEAR_PREFIX,
  parseLanguageList,
  TECHDOCS_ENTITY,
} from 'backstage-plugin-techdocs-translations-common';
import { SitefilesState } from '../../api/Sitefiles';

export const ANNOTATION_KEYS = ANNOTATION_NAMES.map(
  name => ANNOTATION_PREFIX + name,
);

type Kind =
  | 'unknownKey'
  | 'unknownSitefile'
  | 'invalidUrl'
  | 'unknownUrl'
  | 'invalidLanguage'
  | 'missingLanguage'
  | 'invalidLanguages'
  | 'emptyFolder'
  | 'unlistedRoot'
  | 'invalidSwitch'
  | 'invalidLimit'
  | 'missingOrigin'
  | 'circularOrigin'
  | 'missingKind'
  | 'noDocs';

export interface Mistake {
  annotation: string;
  kind: Kind;
  value: string;
}

interface Findings {
  family: Family;
  sitefiles: SitefilesState;
  origin?: EntityDocs;
  isOriginLookedUp: boolean;
}

function findOriginMistake(
  docs: EntityDocs,
  { family, ...found }: Findings,
): Kind | undefined {
  const home = family.homes.get(docs.ref);
  if (!home) return 'noDocs';
  if (!docs.origin) return 'missingOrigin';
  if (!found.isOriginLookedUp) return undefined;

  const origin = family.homes.get(docs.origin);
  if (!origin) return 'missingOrigin';
  if (home.origin === origin.id && found.origin?.origin !== docs.ref)
    return undefined;
  return docs.language || home.origin ? 'circularOrigin' : 'missingLanguage';
}

function findEmptyFolders(
  { folders, techdocs }: EntityDocs,
  family: Family,
): string[] {
  if (!techdocs) return [];
  return folders
    .slice(1)
    .map(({ folder }) => folder)
    .filter(folder => {
      const { url } = entityToRoot(
        techdocs.host,
        [techdocs.folder, folder].filter(Boolean).join('/'),
      );
      return family.resolver.locate(url)?.site.pages?.length === 0;
    });
}

/** What is wrong with an entity's annotations. Nothing is blamed on an answer that has not come. */
export function findMistakes(
  annotations: Record<string, string>,
  docs: EntityDocs,
  findings: Findings,
): Mistake[] {
  const { family, sitefiles } = findings;
  const mistakes: Mistake[] = [];
  const text = (name: AnnotationName) =>
    annotations[ANNOTATION_PREFIX + name]?.trim() || undefined;
  const add = (name: AnnotationName, kind: Kind, value = text(name) ?? '') =>
    mistakes.push({ annotation: ANNOTATION_PREFIX + name, kind, value });

  for (const annotation of Object.keys(annotations)) {
    if (NEAR_PREFIX.test(annotation) && !ANNOTATION_KEYS.includes(annotation)) {
      mistakes.push({ annotation, kind: 'unknownKey', value: '' });
    }
  }

  const host = annotations[TECHDOCS_ENTITY];
  if (host && !host.includes(':'))
    mistakes.push({
      annotation: TECHDOCS_ENTITY,
      kind: 'missingKind',
      value: host,
    });

  if (text('language') && !(docs.language && isKnownLanguage(docs.language)))
    add('language', 'invalidLanguage');
  for (const { language } of docs.folders) {
    if (!isKnownLanguage(language))
      add('languages', 'invalidLanguage', language);
  }
  if (!/^(?:true|false)$/i.test(text('disabled') ?? 'false'))
    add('disabled', 'invalidSwitch');
  if (!/^(?:true|false|browser)$/.test(docs.machineTranslation ?? 'true'))
    add('machine-translation', 'invalidLimit');
  if (text('contribute') && !docs.contribute) add('contribute', 'invalidUrl');
  if (text('url') && !docs.url) add('url', 'invalidUrl');
  if (parseLanguageList(text('languages') ?? '').faults.length > 0)
    add('languages', 'invalidLanguages');
  for (const folder of findEmptyFolders(docs, family))
    add('languages', 'emptyFolder', folder);
  if (family.homes.get(docs.ref)?.isRootInDoubt)
    add('languages', 'unlistedRoot');

  if (!sitefiles.isLoading) {
    if (docs.sitefile && !sitefiles.resolver.site(docs.sitefile))
      add('sitefile', 'unknownSitefile');
    // Docs that live at that address alone need no sitefile to take part in a family of entities.
    const home = family.homes.get(docs.ref);
    const needsNoSitefile =
      !docs.techdocs && home && family.resolver.familyOf(home).length > 1;
    if (
      docs.url &&
      !needsNoSitefile &&
      !locateExternalDocs(sitefiles.resolver, { url: docs.url })
    ) {
      add('url', 'unknownUrl');
    }
  }

  const ofOrigin = text('origin') && findOriginMistake(docs, findings);
  // The whole reference shows which kind and namespace were assumed.
  if (ofOrigin === 'missingLanguage') {
    if (!text('language')) add('language', ofOrigin);
  } else if (ofOrigin) add('origin', ofOrigin, docs.origin);
  return mistakes;
}
