import { decodeEntities } from '../htmlEntities';

export interface IndexEntry {
  location: string;
  /** Parsing is left until the location has shown that it is wanted. */
  read(): { title: string; text: string };
}

// Inside a JSON string its quotes would be escaped, so this can only start an entry.
const ENTRY_START = /\{\s*"location"\s*:\s*("(?:[^"\\]|\\.)*")/g;
const LONGEST_START = 8_192;

const htmlToText = (html: string) =>
  decodeEntities(
    html
      .replace(/<\/?(?:p|li|ul|ol|pre)\b[^>]*>/g, ' ')
      .replace(/<[^>]*>/g, ''),
  );

/** A location's page, which is empty for the home page, and its fragment with the `#`. */
export function splitLocation(location: string): {
  path: string;
  fragment: string;
} {
  const [, path, fragment] = /^([^#]*)(.*)/s.exec(location)!;
  return { path: path.replace(/^\.\/?$/, ''), fragment };
}

/** The JSON object that a text starts with. */
function firstObject(text: string): string {
  let depth = 0;
  for (let i = 0, isQuoted = false; i < text.length; i++) {
    if (text[i] === '\\') i++;
    else if (text[i] === '"') isQuoted = !isQuoted;
    else if (!isQuoted && text[i] === '{') depth++;
    else if (!isQuoted && text[i] === '}' && --depth === 0)
      return text.slice(0, i + 1);
  }
  throw new Error('The search index is cut short.');
}

/** Reads MkDocs' `search_index.json` piece by piece. Parsed whole, a large one would block the page. */
export class IndexReader {
  private rest = '';
  private searched = 0;
  /** Of the entry that `rest` starts with. */
  private location?: string;
  private isHtml = false;

  /** The entries that a further piece of the file completes. */
  push(piece: string): IndexEntry[] {
    const text = this.rest + piece;
    const entries: IndexEntry[] = [];
    let start = 0;
    ENTRY_START.lastIndex = Math.max(
      this.location === undefined ? 0 : 1,
      this.searched - LONGEST_START,
    );
    for (
      let match = ENTRY_START.exec(text);
      match;
      match = ENTRY_START.exec(text)
    ) {
      const json = text.slice(start, match.index);
      // Material's own search plugin writes HTML, and names a pipeline in its header.
      if (this.location === undefined)
        this.isHtml = json.includes('"pipeline"');
      else
        entries.push(
          this.toEntry(this.location, () => json.trimEnd().slice(0, -1)),
        );
      [this.location, start] = [JSON.parse(match[1]), match.index];
    }
    this.rest = text.slice(start);
    this.searched = this.rest.length;
    return entries;
  }

  end(): IndexEntry {
    if (this.location === undefined)
      throw new Error('The search index has no entries.');
    const json = firstObject(this.rest);
    return this.toEntry(this.location, () => json);
  }

  private toEntry(location: string, json: () => string): IndexEntry {
    const clean = (value: unknown, decodePlain: (text: string) => string) =>
      (this.isHtml ? htmlToText : decodePlain)(String(value ?? ''))
        .replace(/[\s¶]{2,}|[^\S ]|¶/g, ' ')
        .trim()
        .normalize('NFC');
    return {
      location,
      read() {
        const { title, text } = JSON.parse(json());
        // MkDocs' own search plugin escapes headings, and not the text.
        return {
          title: clean(title, decodeEntities),
          text: clean(text, String),
        };
      },
    };
  }
}
