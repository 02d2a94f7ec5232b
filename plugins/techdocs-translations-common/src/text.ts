/**
 * Paths are compared as decoded, composed text. A slash that was written `%2F`
 * is data and no separator, so it is held as this Unicode noncharacter, which
 * no wildcard can split and no filter can alter.
 */
const DATA_SLASH = '\uFFFF';

const PLAIN = /^[\w./~-]*$/;

// One well-formed UTF-8 sequence at a time, so that a malformed escape spoils only itself.
const ESCAPE =
  /%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-7](?:%[89ab][\da-f]){3}/gi;

function decodeEscape(escape: string): string {
  try {
    const character = decodeURIComponent(escape);
    return character === '/' ? DATA_SLASH : character;
  } catch {
    return escape;
  }
}

export function decodePath(encoded: string): string {
  if (PLAIN.test(encoded)) return encoded;
  return encoded.replace(ESCAPE, decodeEscape).normalize('NFC');
}

export function encodePath(text: string): string {
  if (PLAIN.test(text)) return text;
  return encodeFragment(text).replace(/\?/g, '%3F');
}

export function encodeFragment(text: string): string {
  // encodeURI throws on half a surrogate pair.
  return encodeURI(text.replace(/\p{Surrogate}/gu, '\uFFFD'))
    .replace(/#/g, '%23')
    .replace(/%EF%BF%BF/g, '%2F');
}

export function trimSlashes(path: string): string {
  let start = 0;
  let end = path.length;
  while (path[start] === '/') start++;
  while (end > start && path[end - 1] === '/') end--;
  return path.slice(start, end);
}

/** `dir`, `dir/` and `dir/index.html` are one page, and share this key. */
export function pageKey(path: string): string {
  if (path === 'index.html') return '';
  if (path.endsWith('/index.html')) return path.slice(0, -11);
  return path.endsWith('/') ? path.slice(0, -1) : path;
}

export function hasDotSegment(path: string): boolean {
  return /(?:^|\/)\.\.?(?:\/|$)/.test(path);
}
