import type { Section } from 'backstage-plugin-techdocs-translations-common';

/** Where something that is shown in the page comes from: a block of the page in another language. */
export interface Lender {
  siteId: string;
  sections: Section<Node>[];
  block: Node;
}

export const lenders = new WeakMap<Node, Lender>();
