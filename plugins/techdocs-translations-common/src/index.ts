export { asWebAddress, joinPath, parseAddress } from './address';
export { pagesIn, readBuiltDocs } from './docs/builtDocs';
export type { BuiltDocs, PageStatus, RecordedLanguage } from './docs/builtDocs';
export { measureCoverage } from './docs/coverage';
export type { Coverage, PageToDo } from './docs/coverage';
export { findFolderLayout, parseLanguageList } from './docs/languageFolders';
export type { LanguageFolder } from './docs/languageFolders';
export {
  entityRefToRoot,
  normalizeEntityRef,
  splitDocsAddress,
} from './entityRefs';
export {
  languageDirection,
  languageName,
  ownLanguageName,
} from './languages/names';
export { negotiateLanguage } from './languages/negotiate';
export {
  canonicalLanguage,
  isKnownLanguage,
  LANGUAGE_REMEDY,
} from './languages/tags';
export { formatCount, LIMITS } from './limits';
export { readOptions } from './options';
export type { OptionProblem, Options } from './options';
export { formatProblem, isFault, nearest, quote } from './problems';
export type { Fault, Problem } from './problems';
export { hasPage } from './resolver/pageLists';
export { createResolver, Resolver, toAlternate } from './resolver/Resolver';
export type { Located } from './resolver/Resolver';
export type * from './resolver/types';
export { SAME_PATHS } from './rules/samePaths';
export { isRecord } from './sitefiles/fields';
export { formatKey, listSitefiles } from './sitefiles/listSitefiles';
export { findOrphans } from './sitefiles/origins';
export { readSitefile } from './sitefiles/readSitefile';
export { readSitefiles } from './sitefiles/readSitefiles';
export { entityToRoot, parseFolder, urlToRoot } from './sitefiles/roots';
export type { Root, Site } from './sitefiles/site';
export { findSlips } from './sitefiles/slips';
export { decodePath, encodePath, pageKey, trimSlashes } from './text';
export { applyMapping } from './rules/applyMapping';
export type { Place } from './rules/applyMapping';
export type { Pattern } from './rules/parsePattern';
export type { Direction, Rule } from './rules/parseRule';
export { FIELD_EXAMPLES } from './sitefiles/fields';
