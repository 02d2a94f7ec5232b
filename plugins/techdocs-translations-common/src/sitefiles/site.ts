import { splitDocsAddress } from '../entityRefs';
import { Rule } from '../rules/parseRule';

export interface Root {
  /** Encoded, with a trailing slash only where the sitefile has one. */
  url: string;
  /** Empty for an address in the portal. */
  host: string;
  /** Decoded, without slashes at either end. */
  path: string;
}

/** One set of docs in one language. */
export interface Site {
  id: string;
  title: string;
  language: string;
  root: Root;
  version?: string;
  contribute?: string;
  origin?: string;
  /** By position in the sitefile: a rule that was skipped leaves a gap. */
  rules: readonly (Rule | undefined)[];
  pages?: readonly string[];
}

/** The entity whose TechDocs hold a site. */
export function hostOf(site: Site): string | undefined {
  return splitDocsAddress(site.root.url)?.entityRef;
}
