import {
  Alternate,
  compareVersions,
  decodePath,
  formatVersion,
  hostOf,
  languageName,
  pageKey,
} from 'backstage-plugin-techdocs-translations-common';
import { Words } from '../i18n/useWords';
import { nameOf } from './LanguageName';

/** `…/getting-started/` is called "Getting started". */
export function folderTitle(url: string): string {
  const path = pageKey(url.split(/[?#]/)[0]);
  const name = decodePath(path.slice(path.lastIndexOf('/') + 1)).replace(
    /\.html?$/,
    '',
  );
  return name
    .replace(/[-_]+/g, ' ')
    .replace(/^./, first => first.toUpperCase());
}

/** The language's name in the interface's language, where that adds something. */
export function secondName(
  { language, site }: Alternate,
  { interfaceLanguage }: Words,
): string | undefined {
  const second = languageName(language, interfaceLanguage);
  return second?.toLowerCase() === nameOf(site).toLowerCase()
    ? undefined
    : second;
}

export function shortOwner(ownerRef: string): string {
  return ownerRef.replace(/^\w+:(?:default\/)?/, '');
}

export function ownerNote(
  { otherOwner }: Alternate,
  { t }: Words,
): string | undefined {
  return otherOwner && t('choice.owner', { owner: shortOwner(otherOwner) });
}

/** What opens, where that is not simply the page in that language. */
export function pageNotes(alternate: Alternate, { t }: Words): string[] {
  const { site, status, match, isInView, isHomeMissing } = alternate;
  if (site.isChecking) return isInView ? [] : [t('choice.checking')];
  if (status === 'copy')
    return [t('choice.notTranslated'), t('choice.showsOriginal')];
  if (status === 'outdated') return [t('choice.outdated')];
  if (alternate.finding?.sections.length) return [t('choice.differs')];

  const notes: string[] = [];
  if (status === 'missing')
    notes.push(
      t(alternate.isOriginal ? 'choice.notInOriginal' : 'choice.notTranslated'),
    );
  if (match === 'home' && !isHomeMissing) notes.push(t('choice.opensHome'));
  else if (match !== 'page')
    notes.push(t('choice.opensParent', { page: folderTitle(alternate.url) }));
  if (!isInView && hostOf(site) && !site.pages)
    notes.push(t('choice.unverified'));
  return notes;
}

/** All that a reader should know before opening a language, but for its host. */
export function alternateNotes(
  alternate: Alternate,
  inView: Alternate | undefined,
  words: Words,
): string[] {
  const isOtherVersion =
    alternate.versionDifference ??
    compareVersions(alternate.version, inView?.version);
  return [
    secondName(alternate, words),
    alternate.isOriginal && words.t('choice.original'),
    ...pageNotes(alternate, words),
    isOtherVersion && formatVersion(alternate.version),
    ownerNote(alternate, words),
  ].filter((note): note is string => Boolean(note));
}
