import {
  decodePath,
  languageName,
  pageKey,
} from 'backstage-plugin-techdocs-translations-common';
import { Choice } from '../sources/choices';
import { hostOf } from '../sources/Library';
import {
  compareVersions,
  formatVersion,
} from 'backstage-plugin-techdocs-translations-common';
import { Words } from './useWords';

/** `…/getting-started/` is called "Getting started". */
function folderTitle(url: string): string {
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
  { language, name }: Choice,
  { interfaceLanguage }: Words,
): string | undefined {
  const second = languageName(language, interfaceLanguage);
  return second?.toLowerCase() === name.toLowerCase() ? undefined : second;
}

export function ownerNote(
  { otherOwner }: Choice,
  { t }: Words,
): string | undefined {
  const owner = otherOwner?.replace(/^\w+:(?:default\/)?/, '');
  return owner && t('choice.owner', { owner });
}

/** What opens, where that is not simply the page in that language. */
export function pageNotes(choice: Choice, { t }: Words): string[] {
  const { status, match, isCurrent, isChecking, isHomeMissing } = choice;
  if (isChecking) return isCurrent ? [] : [t('choice.checking')];
  if (status === 'copy')
    return [t('choice.notTranslated'), t('choice.showsOriginal')];
  if (status === 'outdated') return [t('choice.outdated')];

  const notes: string[] = [];
  if (status === 'missing')
    notes.push(
      t(choice.isOriginal ? 'choice.notInOriginal' : 'choice.notTranslated'),
    );
  if (match === 'home' && !isHomeMissing) notes.push(t('choice.opensHome'));
  else if (match !== 'page')
    notes.push(t('choice.opensParent', { page: folderTitle(choice.url) }));
  const { site } = choice.edition;
  if (!isCurrent && hostOf(site) && !site.pages)
    notes.push(t('choice.unverified'));
  return notes;
}

/** All that a reader should know before opening a language, but for its host. */
export function choiceNotes(
  choice: Choice,
  current: Choice | undefined,
  words: Words,
): string[] {
  const isOtherVersion =
    choice.versionDifference ??
    compareVersions(choice.version, current?.version);
  return [
    secondName(choice, words),
    choice.isOriginal && words.t('choice.original'),
    ...pageNotes(choice, words),
    isOtherVersion && formatVersion(choice.version),
    ownerNote(choice, words),
  ].filter((note): note is string => Boolean(note));
}
