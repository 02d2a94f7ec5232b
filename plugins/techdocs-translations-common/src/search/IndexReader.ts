import { decodeEntities } from '../htmlEntities';

export interface IndexEntry {
  location: string;
  /** Parsing is left until the location has shown that it is wanted. */
  read(): { title: string; text: string };
}

// Zensical writes HTML too, and does not say so.
const STARTS_AS_HTML = /^<(?:p|ul|ol|pre)>/;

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
  const hash = location.indexOf('#');
  const path = hash < 0 ? location : location.slice(0, hash);
  const isHome = path === '.' || path === './';
  return { path: isHome ? '' : path, fragment: location.slice(path.length) };
}

/** Where the string that opens at a quotation mark ends, or -1 if that is still to come. */
function endOfString(text: string, start: number): number {
  for (let end = start; ;) {
    end = text.indexOf('"', end + 1);
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') backslashes++;
    if (end < 0 || backslashes % 2 === 0) return end;
  }
}

const unquote = (quoted: string): string =>
  quoted.includes('\\') ? JSON.parse(quoted) : quoted.slice(1, -1);

function toEntry(location: string, json: string, isHtml: boolean): IndexEntry {
  const clean = (value: string) =>
    value
      .replace(/[\s¶]{2,}|[^\S ]|¶/g, ' ')
      .trim()
      .normalize('NFC');
  return {
    location,
    read() {
      const entry = JSON.parse(json);
      const [title, text] = [entry.title, entry.text].map(value =>
        String(value ?? ''),
      );
      // MkDocs' own search plugin escapes headings, and not the text.
      return isHtml || STARTS_AS_HTML.test(text)
        ? { title: clean(htmlToText(title)), text: clean(htmlToText(text)) }
        : { title: clean(decodeEntities(title)), text: clean(text) };
    },
  };
}

// The file's object, its list of entries, and an entry.
const ENTRY_DEPTH = 3;

/** Reads a `search_index.json` piece by piece. Parsed whole, a large one would block the page. */
export class IndexReader {
  private rest = '';
  private scanned = 0;
  /** For each object or list that is open, the key whose value is being read. */
  private readonly keys: (string | undefined)[] = [];
  private lastString = '';
  private entry?: { start: number; location?: string };
  private isHtml = false;
  private count = 0;

  /** The entries that a further piece of the file completes. */
  push(piece: string): IndexEntry[] {
    const text = this.rest + piece;
    const entries: IndexEntry[] = [];
    let at = this.scanned;
    for (; at < text.length; at++) {
      if (text[at] !== '"') {
        this.readSign(text, at, entries);
        continue;
      }
      const end = endOfString(text, at);
      if (end < 0) break;
      this.readString(text.slice(at, end + 1));
      at = end;
    }
    const kept = this.entry?.start ?? at;
    this.rest = text.slice(kept);
    this.scanned = at - kept;
    if (this.entry) this.entry.start = 0;
    this.count += entries.length;
    return entries;
  }

  /** Fails unless the pieces were a whole index. */
  end(): void {
    if (this.keys.length > 0) throw new Error('The search index is cut short.');
    if (this.count === 0) throw new Error('The search index has no entries.');
  }

  private readString(quoted: string): void {
    const { keys, entry } = this;
    this.lastString = quoted;
    if (entry && keys.length === ENTRY_DEPTH && keys[2] === 'location')
      entry.location = unquote(quoted);
  }

  private readSign(text: string, at: number, entries: IndexEntry[]): void {
    const { keys, entry } = this;
    const sign = text[at];
    if (sign === '{' || sign === '[') {
      keys.push(undefined);
      if (keys.length === ENTRY_DEPTH && keys[0] === 'docs')
        this.entry = { start: at };
    } else if (sign === '}' || sign === ']') {
      keys.pop();
      if (!entry || keys.length >= ENTRY_DEPTH) return;
      const json = text.slice(entry.start, at + 1);
      if (entry.location !== undefined)
        entries.push(toEntry(entry.location, json, this.isHtml));
      this.entry = undefined;
    } else if (sign === ':' && keys.length > 0) {
      keys[keys.length - 1] = unquote(this.lastString);
      // Material's own search plugin writes HTML, and names a pipeline in its header.
      this.isHtml ||= keys[0] === 'config' && keys[1] === 'pipeline';
    } else if (sign === ',' && keys.length > 0) {
      keys[keys.length - 1] = undefined;
    }
  }
}
