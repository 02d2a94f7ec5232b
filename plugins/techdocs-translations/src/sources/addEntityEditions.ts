import {
  asWebAddress,
  Build,
  entityToRoot,
  findFolderLayout,
  isFault,
  pagesIn,
  splitDocsAddress,
  trimSlashes,
  urlToRoot,
} from 'backstage-plugin-techdocs-translations-common';
import { Edition, Editions } from './Editions';
import { EntityDocs } from './entityDocs';
import { locateExternalDocs } from './gatherRelatives';
import { Store } from './Store';

interface Context {
  store: Store;
  editions: Editions;
  buildOf(host: string): Build | undefined;
  pathHint: string;
}

function addFixedLinks(
  { editions }: Context,
  build: Build,
  original: Edition,
): void {
  for (const recorded of build.languages ?? []) {
    const { folder, fixedLink = '', language } = recorded;
    // Any other relative link is relative to a host that the portal is not.
    const isOffered = asWebAddress(fixedLink) ?? splitDocsAddress(fixedLink);
    const root = urlToRoot(fixedLink.split(/[?#]/)[0]);
    if (folder !== undefined || !isOffered || isFault(root)) continue;

    const title = recorded.siteName ?? original.site.title;
    const edition = editions.add({
      id: `${original.site.id}#${language}`,
      title,
      language,
      root,
      rules: [],
    });
    Object.assign(edition, { recorded, fixedUrl: fixedLink });
    editions.link(edition, original, []);
  }
}

function addTechDocs(
  context: Context,
  docs: EntityDocs,
  language: string,
): Edition {
  const { editions, buildOf, pathHint } = context;
  const { host, folder: base } = docs.techdocs!;
  const whole = buildOf(host) ?? {};
  const build = base
    ? { pages: whole.pages && [...pagesIn(whole.pages, base)] }
    : whole;
  const rootOf = (folder: string) =>
    entityToRoot(host, trimSlashes(`${base}/${folder}`));

  const addFolder = (folder: string, folderLanguage: string): Edition => {
    const recorded = build.languages?.find(entry => entry.folder === folder);
    const title =
      recorded?.siteName ?? build.languages?.[0].siteName ?? docs.title;
    const edition = editions.ensure(rootOf(folder), {
      title,
      language: folderLanguage,
    });
    edition.recorded ??= recorded;
    edition.entity ??= docs;
    edition.site.contribute ??= docs.contribute;
    return edition;
  };

  const layout = findFolderLayout({
    docs: build,
    language: editions.at(rootOf(''))?.site.language ?? language,
    declared: docs.folders,
    pathHint: pathHint.slice(base ? base.length + 1 : 0),
  });
  if (!layout) return addFolder('', language);

  const original = addFolder(layout.original.folder, layout.original.language);
  original.isRootInDoubt = layout.isRootInDoubt;
  for (const translation of layout.translations) {
    editions.link(
      addFolder(translation.folder, translation.language),
      original,
    );
  }
  const twin = layout.mirror ?? '';
  if (!editions.at(rootOf(twin))) {
    const edition = addFolder(twin, original.site.language);
    edition.role = layout.mirror === undefined ? 'lobby' : 'mirror';
    editions.link(edition, original);
  }
  addFixedLinks(context, build, original);
  return original;
}

/** Adds the sites of an entity's docs, and returns the one in the entity's own language. */
export function addEntityEditions(
  context: Context,
  docs: EntityDocs,
): Edition | undefined {
  const { store, editions } = context;
  const external = locateExternalDocs(store, docs);
  const language =
    docs.language ?? external?.site.language ?? store.settings.defaultLanguage;

  if (docs.techdocs) {
    const edition = addTechDocs(context, docs, language);
    edition.external ??= external;
    return edition;
  }
  if (external) return editions.add(external.site);

  const root = docs.url ? urlToRoot(docs.url) : undefined;
  if (!root || isFault(root)) return undefined;
  const edition = editions.ensure(root, { title: docs.title, language });
  edition.entity ??= docs;
  edition.site.contribute ??= docs.contribute;
  return edition;
}
