import { asWebAddress } from '../address';
import { Build, pagesIn } from '../builds/build';
import { findFolderLayout } from '../builds/folderLayout';
import { splitDocsAddress } from '../entityRefs';
import { isFault } from '../problems';
import { entityToRoot, urlToRoot } from '../sitefiles/roots';
import { trimSlashes } from '../text';
import { EntityDocs } from './entityDocs';
import { FamilyInput, FamilySite } from './family';
import { SiteSet } from './SiteSet';

function addFixedLinks(
  sites: SiteSet,
  build: Build,
  original: FamilySite,
): void {
  for (const recorded of build.languages ?? []) {
    const { folder, fixedLink: fixedUrl = '', language } = recorded;
    // Any other relative link is relative to a host that the portal is not.
    const isOffered = asWebAddress(fixedUrl) ?? splitDocsAddress(fixedUrl);
    const root = urlToRoot(fixedUrl.split(/[?#]/)[0]);
    if (folder !== undefined || !isOffered || isFault(root)) continue;

    const id = `${original.id}#${language}`;
    const title = recorded.siteName ?? original.title;
    const site = { id, title, language, root, rules: [], recorded, fixedUrl };
    sites.link(sites.add(site), original, []);
  }
}

/** Adds a site for each language of an entity's TechDocs, and returns the one in its own language. */
export function addTechDocs(
  sites: SiteSet,
  { builds, defaultLanguage, path = '' }: FamilyInput,
  docs: EntityDocs,
  language: string | undefined,
): FamilySite {
  const { host, folder: base } = docs.techdocs!;
  const whole = builds.get(host) ?? {};
  const build = base
    ? { pages: whole.pages && [...pagesIn(whole.pages, base)] }
    : whole;
  const rootOf = (folder: string) =>
    entityToRoot(host, trimSlashes(`${base}/${folder}`));

  const layout = findFolderLayout({
    build,
    language: sites.at(rootOf(''))?.language ?? language,
    defaultLanguage,
    declared: docs.folders,
    pathHint: path.slice(base ? base.length + 1 : 0),
  });

  function addFolder(folder: string, folderLanguage: string): FamilySite {
    const [first] = build.languages ?? [];
    const recorded = build.languages?.find(entry => entry.folder === folder);
    const title = recorded?.siteName ?? first?.siteName ?? docs.title;
    const site = sites.ensure(rootOf(folder), title, folderLanguage);
    // Statuses hold only against the original that the build compared with.
    site.recorded ??=
      first?.folder === layout?.original.folder
        ? recorded
        : recorded && { ...recorded, letters: undefined, positions: undefined };
    site.entity ??= docs;
    site.contribute ??= docs.contribute;
    return site;
  }
  if (!layout) return addFolder('', language ?? defaultLanguage);

  const original = addFolder(layout.original.folder, layout.original.language);
  original.isRootInDoubt = layout.isRootInDoubt;
  for (const entry of layout.translations)
    sites.link(addFolder(entry.folder, entry.language), original);
  const twin = layout.mirror ?? '';
  if (!sites.at(rootOf(twin))) {
    const site = addFolder(twin, original.language);
    site.role = layout.mirror === undefined ? 'lobby' : 'mirror';
    sites.link(site, original);
  }
  addFixedLinks(sites, build, original);
  return original;
}
