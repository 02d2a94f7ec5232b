import { canonicalLanguage, LANGUAGE_REMEDY } from '../languages/tags';
import { Fault, isFault, quote } from '../problems';
import { parseFolder } from '../sitefiles/roots';

export interface LanguageFolder {
  language: string;
  /** Empty for the root. */
  folder: string;
}

/** Reads `en, ja, zh-Hant=tw`. A bad entry costs only itself, unless it is the original. */
export function parseLanguageList(text: string): {
  folders: LanguageFolder[];
  faults: Fault[];
} {
  const entries = text.split(',').filter(entry => entry.trim());
  const seen = new Set<string>();
  const parsed = entries.map((entry): LanguageFolder | Fault => {
    const [tag, folderText = tag] = entry.split('=');
    const language = canonicalLanguage(tag);
    const folder = parseFolder(folderText);
    if (!language) {
      return {
        message: `${quote(tag.trim())} is not a language tag.`,
        remedy: LANGUAGE_REMEDY,
      };
    }
    if (isFault(folder)) return folder;
    if (seen.has(language)) {
      return {
        message: `${quote(language)} is listed twice.`,
        remedy: 'List each language once.',
      };
    }
    seen.add(language);
    return { language, folder };
  });
  const folders = parsed.filter(
    (entry): entry is LanguageFolder => !isFault(entry),
  );
  return {
    folders: folders[0] === parsed[0] ? folders : [],
    faults: parsed.filter(isFault),
  };
}
