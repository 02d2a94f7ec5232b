import {
  entityToRoot,
  isKnownLanguage,
  parseLanguageList,
} from 'backstage-plugin-techdocs-translations-common';
import { ANNOTATION_PREFIX, NEAR_PREFIX } from '../annotations';
import {
  ANNOTATION_NAMES,
  AnnotationName,
  annotationOf,
  EntityDocs,
} from '../sources/entityDocs';
import { locateExternalDocs } from '../sources/gatherRelatives';
import { FamilyState } from '../sources/useFamily';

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
  | 'missingOrigin'
  | 'circularOrigin'
  | 'noDocs';

export interface Mistake {
  annotation: string;
  kind: Kind;
  value: string;
}

function findOriginMistake(
  docs: EntityDocs,
  state: FamilyState,
): [AnnotationName, Kind] | undefined {
  const { store, family, relatives } = state;
  const home = family.homes.get(docs.ref);
  if (!home) return ['origin', 'noDocs'];
  if (!docs.origin) return ['origin', 'missingOrigin'];
  if (store.relatives.get(docs.origin)?.state !== 'done') return undefined;

  const origin = family.homes.get(docs.origin);
  if (!origin) return ['origin', 'missingOrigin'];
  const isCircle = relatives.entities.get(docs.origin)?.origin === docs.ref;
  if (home.site.origin === origin.site.id && !isCircle) return undefined;
  if (docs.language || home.site.origin) return ['origin', 'circularOrigin'];
  return annotationOf(docs.entity, 'language')
    ? undefined
    : ['language', 'missingLanguage'];
}

function findEmptyFolders(
  { folders = [], techdocs }: EntityDocs,
  { family }: FamilyState,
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
export function findMistakes(docs: EntityDocs, state: FamilyState): Mistake[] {
  const { store, family } = state;
  const mistakes: Mistake[] = [];
  const text = (name: AnnotationName) => annotationOf(docs.entity, name);
  const add = (name: AnnotationName, kind: Kind, value = text(name) ?? '') =>
    mistakes.push({ annotation: ANNOTATION_PREFIX + name, kind, value });

  for (const annotation of Object.keys(
    docs.entity.metadata.annotations ?? {},
  )) {
    if (NEAR_PREFIX.test(annotation) && !ANNOTATION_KEYS.includes(annotation)) {
      mistakes.push({ annotation, kind: 'unknownKey', value: '' });
    }
  }

  if (text('language') && !(docs.language && isKnownLanguage(docs.language)))
    add('language', 'invalidLanguage');
  for (const { language } of docs.folders ?? []) {
    if (!isKnownLanguage(language))
      add('languages', 'invalidLanguage', language);
  }
  if (!/^(?:true|false)$/i.test(text('disabled') ?? 'false'))
    add('disabled', 'invalidSwitch');
  if (text('contribute') && !docs.contribute) add('contribute', 'invalidUrl');
  if (text('url') && !docs.url) add('url', 'invalidUrl');
  if (parseLanguageList(text('languages') ?? '').faults.length > 0)
    add('languages', 'invalidLanguages');
  for (const folder of findEmptyFolders(docs, state))
    add('languages', 'emptyFolder', folder);
  if (family.homes.get(docs.ref)?.isRootInDoubt)
    add('languages', 'unlistedRoot');

  if (!store.library.isLoading) {
    if (docs.sitefile && !store.library.resolver.site(docs.sitefile))
      add('sitefile', 'unknownSitefile');
    // Docs that live at that address alone need no sitefile to take part in a family of entities.
    const home = family.homes.get(docs.ref);
    const needsNoSitefile =
      !docs.techdocs && home && family.resolver.familyOf(home.site).length > 1;
    if (
      docs.url &&
      !needsNoSitefile &&
      !locateExternalDocs(store, { ...docs, sitefile: undefined })
    ) {
      add('url', 'unknownUrl');
    }
  }

  const ofOrigin = text('origin') && findOriginMistake(docs, state);
  // The whole reference shows which kind and namespace were assumed.
  if (ofOrigin) add(...ofOrigin, docs.origin);
  return mistakes;
}
