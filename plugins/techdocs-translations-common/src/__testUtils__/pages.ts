import { parseFragment } from 'parse5';
import { readSections } from '../sections/readSections';

export const TREE = {
  tagOf: node => node.tagName,
  textOf: node => node.value,
  childrenOf: node => node.childNodes ?? [],
  attributeOf: (node, name) =>
    node.attrs.find(attribute => attribute.name === name)?.value,
};

export const sectionsOf = (...html: string[]) =>
  readSections(parseFragment(html.join('')), TREE);
