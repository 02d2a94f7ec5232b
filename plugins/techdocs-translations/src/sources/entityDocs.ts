import type { Entity } from '@backstage/catalog-model';
import {
  asWebAddress,
  canonicalLanguage,
  isFault,
  LanguageFolder,
  normalizeEntityRef,
  parseAddress,
  parseFolder,
  parseLanguageList,
} from 'backstage-plugin-techdocs-translations-common';
import {
  ANNOTATION_PREFIX,
  TECHDOCS_ENTITY,
  TECHDOCS_ENTITY_PATH,
  TECHDOCS_REF,
} from '../annotations';
import { isDisabled } from '../isTranslationsAvailable';

export const ANNOTATION_NAMES = [
  'url',
  'sitefile',
  'language',
  'origin',
  'languages',
  'contribute',
  'disabled',
] as const;

export type AnnotationName = (typeof ANNOTATION_NAMES)[number];

/** What an entity says about its docs. Mistaken annotations are absent. */
export interface EntityDocs {
  entity: Entity;
  /** In lower case, as are all entity references here. */
  ref: string;
  title: string;
  owner?: string;
  /** Where its TechDocs are, which may be inside another entity's. */
  techdocs?: { host: string; folder: string };
  language?: string;
  origin?: string;
  folders?: LanguageFolder[];
  url?: string;
  sitefile?: string;
  contribute?: string;
  isDisabled: boolean;
}

export function spelledRefOf({ kind, metadata }: Entity): string {
  return `${kind}:${metadata.namespace ?? 'default'}/${metadata.name}`;
}

export function refOf(entity: Entity): string {
  return spelledRefOf(entity).toLowerCase();
}

export function annotationOf(
  entity: Entity,
  name: AnnotationName,
): string | undefined {
  return (
    entity.metadata.annotations?.[ANNOTATION_PREFIX + name]?.trim() || undefined
  );
}

function findTechDocs(entity: Entity): EntityDocs['techdocs'] {
  const annotations = entity.metadata.annotations ?? {};
  const host = normalizeEntityRef(annotations[TECHDOCS_ENTITY] ?? '');
  if (!host)
    return annotations[TECHDOCS_REF]
      ? { host: refOf(entity), folder: '' }
      : undefined;
  const [path] = (annotations[TECHDOCS_ENTITY_PATH] ?? '').split(/[?#]/);
  const folder = parseFolder(path);
  return { host, folder: isFault(folder) ? '' : folder };
}

export function readEntityDocs(entity: Entity): EntityDocs {
  const { kind, metadata, spec } = entity;
  const { namespace } = metadata;
  const text = (name: AnnotationName) => annotationOf(entity, name) ?? '';
  return {
    entity,
    ref: refOf(entity),
    title: metadata.title ?? metadata.name,
    owner: normalizeEntityRef(String(spec?.owner ?? ''), {
      kind: 'group',
      namespace,
    }),
    techdocs: findTechDocs(entity),
    language: canonicalLanguage(text('language')),
    origin: normalizeEntityRef(text('origin'), { kind, namespace }),
    folders: parseLanguageList(text('languages')).folders,
    url: parseAddress(text('url')) && text('url'),
    sitefile: annotationOf(entity, 'sitefile'),
    contribute: asWebAddress(text('contribute')),
    isDisabled: isDisabled(entity),
  };
}
