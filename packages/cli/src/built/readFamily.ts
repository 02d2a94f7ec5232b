import {
  Build,
  buildFamily,
  canonicalLanguage,
  decodePath,
  EntityDocs,
  FamilySite,
  LANGUAGE_REMEDY,
  LanguageFolder,
  parseLanguageList,
  quote,
  Resolver,
  splitDocsAddress,
} from 'backstage-plugin-techdocs-translations-common';
import { join } from 'node:path';
import { UsageError } from '../errors';
import { isFolder } from '../files/bytes';
import { readSiteDir } from './readSiteDir';

export interface LanguageOptions {
  languages?: string;
  language: string;
}

export interface BuiltFamily {
  resolver: Resolver<FamilySite>;
  original: FamilySite;
  translations: FamilySite[];
  /** Where one of the resolver's addresses is on disk. */
  pathOf(url: string): string;
}

const ORIGINAL = 'component:default/original';
const APART = 'component:default/apart';

function parseLanguages(text: string): LanguageFolder[] {
  const { folders, faults } = parseLanguageList(text);
  const problems = faults.map(({ message, remedy }) => `${message} ${remedy}`);
  if (problems.length > 0)
    throw new UsageError(`--languages: ${problems.join(' ')}`);
  if (folders.length > 1) return folders;
  throw new UsageError(
    '--languages takes the original and its translations, as in "en, ja".',
  );
}

async function readBuilt(folder: string): Promise<Build> {
  const build = isFolder(folder) ? await readSiteDir(folder) : undefined;
  if (build?.pages.length) return build;
  throw new UsageError(
    `${folder} is not a folder with HTML pages. Give the output of mkdocs build, usually site.`,
  );
}

function toEntity(
  ref: string,
  said: Partial<EntityDocs>,
): [string, EntityDocs] {
  const techdocs = { host: ref, folder: '' };
  return [
    ref,
    {
      ref,
      spelledRef: ref,
      title: ref,
      techdocs,
      folders: [],
      links: [],
      isDisabled: false,
      ...said,
    },
  ];
}

/** The languages of a built site, or of it and a translation that was built apart, as the portal would find them. */
export async function readFamily(
  options: LanguageOptions,
  siteDir: string,
  apartDir?: string,
): Promise<BuiltFamily> {
  const folders =
    options.languages === undefined ? [] : parseLanguages(options.languages);
  const defaultLanguage = canonicalLanguage(options.language);
  if (!defaultLanguage)
    throw new UsageError(
      `--language: ${quote(options.language)} is not a language tag. ${LANGUAGE_REMEDY}`,
    );
  if (apartDir && folders.length > 2)
    throw new UsageError(
      'With two folders, --languages takes one language for each, as in "en, ja".',
    );

  const builds = new Map([[ORIGINAL, await readBuilt(siteDir)]]);
  if (apartDir) builds.set(APART, await readBuilt(apartDir));
  const entities = apartDir
    ? [
        toEntity(ORIGINAL, { language: folders[0]?.language }),
        toEntity(APART, {
          origin: ORIGINAL,
          language: folders[1]?.language ?? 'und',
        }),
      ]
    : [toEntity(ORIGINAL, { folders })];
  const { resolver, homes } = buildFamily({
    sites: [],
    entities: new Map(entities),
    builds,
    defaultLanguage,
  });

  const [original, ...others] = resolver.familyOf(homes.get(ORIGINAL)!);
  return {
    resolver,
    original,
    translations: apartDir
      ? [homes.get(APART)!]
      : others.filter(
          ({ role, pages, fixedUrl }) => pages && !role && !fixedUrl,
        ),
    pathOf(url) {
      const { entityRef, rest } = splitDocsAddress(url)!;
      return join(entityRef === APART ? apartDir! : siteDir, decodePath(rest));
    },
  };
}
