import { asWebAddress, parseAddress } from '../address';
import { LanguageFolder, parseLanguageList } from '../builds/languageList';
import { normalizeEntityRef } from '../entityRefs';
import { canonicalLanguage } from '../languages/tags';
import { isFault } from '../problems';
import { Located, Resolver } from '../resolver/Resolver';
import { HOME } from '../rules/applyMapping';
import { parseFolder } from '../sitefiles/roots';
import {
  ANNOTATION_PREFIX,
  AnnotationName,
  CatalogEntity,
  isDisabled,
  TECHDOCS_ENTITY,
  TECHDOCS_REF,
} from './annotations';

/** What an entity says about its docs. Mistaken annotations are absent. */
export interface EntityDocs {
  /** In lower case, as are all other entity references here. */
  ref: string;
  spelledRef: string;
  title: string;
  owner?: string;
  /** Where its TechDocs are, which may be inside another entity's. */
  techdocs?: { host: string; folder: string };
  language?: string;
  origin?: string;
  folders: LanguageFolder[];
  url?: string;
  sitefile?: string;
  contribute?: string;
  links: { url: string; title?: string }[];
  isDisabled: boolean;
  /** In lower case, and kept even if mistaken, since it sets a limit. */
  machineTranslation?: string;
}

function spelledRefOf({ kind, metadata }: CatalogEntity): string {
  return `${kind}:${metadata.namespace ?? 'default'}/${metadata.name}`;
}

export function refOf(entity: CatalogEntity): string {
  return spelledRefOf(entity).toLowerCase();
}

function findTechDocs(entity: CatalogEntity): EntityDocs['techdocs'] {
  const annotations = entity.metadata.annotations ?? {};
  // TechDocs ignores a reference without a kind, and shows the entity's own docs.
  const other = annotations[TECHDOCS_ENTITY] ?? '';
  const host = other.includes(':') && normalizeEntityRef(other);
  if (!host)
    return annotations[TECHDOCS_REF]
      ? { host: refOf(entity), folder: '' }
      : undefined;
  const [path] = (annotations[`${TECHDOCS_ENTITY}-path`] ?? '').split(/[?#]/);
  const folder = parseFolder(path);
  return { host, folder: isFault(folder) ? '' : folder };
}

/** `toCanonical` turns the portal's own addresses into the resolver's. */
export function readEntityDocs(
  entity: CatalogEntity,
  toCanonical = (url: string) => url,
): EntityDocs {
  const { kind, metadata, spec } = entity;
  const { namespace, annotations = {}, links = [] } = metadata;
  const text = (name: AnnotationName) =>
    annotations[ANNOTATION_PREFIX + name]?.trim() ?? '';
  const owner = String(spec?.owner ?? '');
  return {
    ref: refOf(entity),
    spelledRef: spelledRefOf(entity),
    title: metadata.title ?? metadata.name,
    owner: normalizeEntityRef(owner, { kind: 'group', namespace }),
    techdocs: findTechDocs(entity),
    language: canonicalLanguage(text('language')),
    origin: normalizeEntityRef(text('origin'), { kind, namespace }),
    folders: parseLanguageList(text('languages')).folders,
    url: parseAddress(text('url')) && toCanonical(text('url')),
    sitefile: text('sitefile') || undefined,
    contribute: asWebAddress(text('contribute')),
    links: links.map(({ url, title }) => ({ url: toCanonical(url), title })),
    isDisabled: isDisabled(entity),
    machineTranslation: text('machine-translation').toLowerCase() || undefined,
  };
}

/** Where an entity's `url` or `sitefile` annotation points. */
export function locateExternalDocs(
  sitefiles: Resolver,
  { url = '', sitefile = '' }: Pick<EntityDocs, 'url' | 'sitefile'>,
): Located | undefined {
  const site = sitefiles.site(sitefile);
  return sitefiles.locate(url) ?? (site && { site, place: HOME });
}
