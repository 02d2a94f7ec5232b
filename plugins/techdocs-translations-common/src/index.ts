export { asWebAddress, joinPath, parseAddress } from './address';
export {
  DETAILS_FILE,
  pagesIn,
  readBuild,
  recordedStatus,
} from './builds/build';
export type { Build, Status, RecordedLanguage } from './builds/build';
export {
  findContribute,
  isTranslated,
  listAlternates,
  suggestAlternate,
  withFinding,
} from './family/alternates';
export type { Alternate } from './family/alternates';
export {
  ANNOTATION_NAMES,
  ANNOTATION_PREFIX,
  mayHaveTranslations,
  NEAR_PREFIX,
  TECHDOCS_ENTITY,
  TECHDOCS_REF,
} from './family/annotations';
export type { AnnotationName, CatalogEntity } from './family/annotations';
export { buildFamily } from './family/buildFamily';
export { locateExternalDocs, readEntityDocs, refOf } from './family/entityDocs';
export type { EntityDocs } from './family/entityDocs';
export type { Family, FamilyInput, FamilySite } from './family/family';
export { describingSites, gatherFamily } from './family/gatherFamily';
export type { Focus, Question, Topic } from './family/gatherFamily';
export { listLinkedFamilies } from './family/linkedFamilies';
export type { TitledAlternates } from './family/linkedFamilies';
export { compareVersions, formatVersion } from './family/versions';
export { compareBuilds, detailsOf } from './family/compareBuilds';
export type { Comparison } from './family/compareBuilds';
export { isVouched } from './family/isVouched';
export { readDetails } from './builds/details';
export type { ChangedWords, Details, SectionChange } from './builds/details';
export { measureCoverage, pairPages } from './family/coverage';
export type { Coverage, PageToDo } from './family/coverage';
export { parseLanguageList } from './builds/languageList';
export type { LanguageFolder } from './builds/languageList';
export {
  entityRefToRoot,
  normalizeEntityRef,
  splitDocsAddress,
} from './entityRefs';
export { joinsWords, languageDirection, languageName } from './languages/names';
export { ownLanguageName } from './languages/ownNames';
export { UNKNOWN_LANGUAGE } from './languages/tags';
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
export { IndexReader, splitLocation } from './search/IndexReader';
export type { IndexEntry } from './search/IndexReader';
export { PageCollector } from './search/PageCollector';
export { SEARCH_LANGUAGE_FIELD, SEARCH_LANGUAGES_PATH } from './search/portal';
export type { SearchLanguage } from './search/portal';
export { readQuery } from './search/query';
export { occursIn, rankPages, scanPage } from './search/rank';
export type { Hit, SearchedPage } from './search/rank';
export { excerpt, highlight, toSearchable } from './search/terms';
export type { Term } from './search/terms';
export {
  alignBlocks,
  alignSections,
  alignSectionsInSteps,
} from './sections/align';
export { longestInOrder } from './sections/bestPath';
export {
  ADDED,
  blocksIn,
  headingLevel,
  isContent,
  listBlocks,
  listParts,
} from './sections/blocks';
export type { Tree } from './sections/blocks';
export type { Spot } from './differences/facts';
export {
  findDifferences,
  findDifferencesInSteps,
} from './differences/findDifferences';
export type { Difference, DifferenceKind } from './differences/findDifferences';
export {
  findingKey,
  sectionFindingOf,
  toFinding,
} from './differences/findings';
export type { Finding, Findings, SectionFinding } from './differences/findings';
export { createLinkNamer } from './differences/links';
export { decodeFragment, idOf, isNumberedId } from './sections/ids';
export { interleave, placeOfUnpaired } from './sections/interleave';
export { findLooseText } from './sections/looseText';
export { readBlock } from './sections/readBlock';
export type { Block } from './sections/readBlock';
export type { Steps } from './steps';
export { readSections, readSectionsInSteps } from './sections/readSections';
export type { Section } from './sections/readSections';
export { isRecord } from './sitefiles/fields';
export { formatKey, listSitefiles } from './sitefiles/listSitefiles';
export { indexSites } from './resolver/indexSites';
export type { SiteIndex } from './resolver/indexSites';
export { findOrphans } from './sitefiles/origins';
export { readSitefile } from './sitefiles/readSitefile';
export { readSitefiles } from './sitefiles/readSitefiles';
export { entityToRoot, parseFolder, urlToRoot } from './sitefiles/roots';
export { hostOf } from './sitefiles/site';
export type { Root, Site } from './sitefiles/site';
export { findSlips } from './sitefiles/slips';
export { decodePath, encodePath, pageKey, trimSlashes } from './text';
export { applyMapping, HOME } from './rules/applyMapping';
export type { Place } from './rules/applyMapping';
export type { Pattern } from './rules/parsePattern';
export type { Direction, Rule } from './rules/parseRule';
export { FIELD_EXAMPLES } from './sitefiles/fields';
export {
  findAlike,
  listMachineLanguages,
  readsAlike,
  toMachineLanguage,
} from './machine/languages';
export { readListedProviders } from './machine/listedProviders';
export { encodePassage } from './machine/encodePassage';
export type { EncodedPassage } from './machine/encodePassage';
export { splitMarkup } from './machine/markup';
export { findPermission } from './machine/permission';
export type { Permission } from './machine/permission';
export { hasWords, runsOf } from './machine/pieces';
export type { Piece } from './machine/pieces';
export { distinctLanguages, languageKey } from './languages/distinct';
export { toCsv } from './overview/csv';
export { groupDocs } from './overview/groupDocs';
export type { DocsGroup } from './overview/groupDocs';
export { listOwnFamilies } from './overview/listOwnFamilies';
export { percentOf, tallyOf, translatedOf } from './overview/tally';
export type { Tally } from './overview/tally';
