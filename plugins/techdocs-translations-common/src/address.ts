const PORTAL_ORIGIN = 'https://portal.invalid';

export interface Address {
  /** Empty for an address in the portal. */
  origin: string;
  /** With its port, unless that is the default. Empty for an address in the portal. */
  host: string;
  pathname: string;
  search: string;
  hash: string;
}

/** Parses `http(s)://…` or `/…`. Anything else is no address. */
export function parseAddress(text: string): Address | undefined {
  const inPortal = text.startsWith('/');
  if (!inPortal && !/^https?:\/\//i.test(text)) return undefined;

  let url: URL;
  try {
    url = new URL(inPortal ? PORTAL_ORIGIN + text : text);
  } catch {
    return undefined;
  }
  const { host, pathname, search, hash } = url;
  if (!inPortal) {
    return { origin: `${url.protocol}//${host}`, host, pathname, search, hash };
  }
  // Browsers read `//host` and `/\host` as another site.
  if (pathname.startsWith('//')) return undefined;
  return { origin: '', host: '', pathname, search, hash };
}

/** The text of an `http(s)` address, which is safe to make a link of. */
export function asWebAddress(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  return parseAddress(text)?.host ? text : undefined;
}

/** Joins an encoded path to a root whose trailing slash is optional. */
export function joinPath(root: string, path: string): string {
  if (!path) return root;
  return root.endsWith('/') ? root + path : `${root}/${path}`;
}
