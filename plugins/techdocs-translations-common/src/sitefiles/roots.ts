import { parseAddress } from '../address';
import { entityRefToRoot } from '../entityRefs';
import { formatCount, LIMITS } from '../limits';
import { Fault, quote } from '../problems';
import { decodePath, encodePath, hasDotSegment, trimSlashes } from '../text';
import { Root } from './site';

export function urlToRoot(url: string): Root | Fault {
  if (url.length > LIMITS.urlLength) {
    return {
      message: `The address is longer than the limit of ${formatCount(LIMITS.urlLength)} characters.`,
      remedy: "Give only the site's root.",
    };
  }
  const address = parseAddress(url);
  if (!address) {
    return {
      message: `${quote(url)} is not an address.`,
      remedy: 'Start it with https://, or with one / for a page of the portal.',
    };
  }
  const { origin, host, pathname, search, hash } = address;
  if (search || hash) {
    return {
      message: `${quote(url)} has a query or fragment, which a site's root cannot have.`,
      remedy: 'Move it into a rule, as in "* > *?hl=ja".',
    };
  }
  const path = decodePath(trimSlashes(pathname));
  const normal = origin + pathname;
  // The text as given is in memory already, and in one piece.
  return { url: normal === url ? url : normal, host, path };
}

/** The root of an entity's TechDocs, or of a folder in them. */
export function entityToRoot(entityRef: string, folder = ''): Root {
  const docs = entityRefToRoot(entityRef);
  return {
    url: folder ? `${docs}${encodePath(folder)}/` : docs,
    host: '',
    path: trimSlashes(docs + folder),
  };
}

/** A folder as people write it, in the form that `entityToRoot` takes. */
export function parseFolder(text: string): string | Fault {
  const folder = decodePath(
    trimSlashes(text.trim().replace(/^\.(?:\/|$)/, '')),
  );
  return hasDotSegment(folder)
    ? {
        message: `${quote(text)} has a . or .. segment.`,
        remedy: 'Name a folder inside the docs, such as ja.',
      }
    : folder;
}

/** A root that is one file has no pages below it. */
export function isSingleFile({ url }: Root): boolean {
  return !url.endsWith('/') && /\.(?:html?|md|pdf|txt)$/i.test(url);
}

export function isSameRoot(a: Root, b: Root): boolean {
  return a.host === b.host && a.path === b.path;
}
