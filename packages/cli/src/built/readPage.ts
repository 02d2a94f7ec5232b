import {
  findLooseText,
  readSections,
  Section,
  Tree,
} from 'backstage-plugin-techdocs-translations-common';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { defaultTreeAdapter, DefaultTreeAdapterMap, html, parse } from 'parse5';
import { readBytes } from '../files/bytes';

type Node = DefaultTreeAdapterMap['node'];
type ChildNode = DefaultTreeAdapterMap['childNode'];

export const TREE: Tree<Node> = {
  tagOf: node => ('tagName' in node ? node.tagName : undefined),
  textOf: node => ('value' in node ? node.value : undefined),
  childrenOf: node => ('childNodes' in node ? node.childNodes : []),
  attributeOf: (node, name) =>
    'attrs' in node
      ? node.attrs.find(attribute => attribute.name === name)?.value
      : undefined,
};

export interface Page {
  sections: Section<Node>[];
  /** Every id and name that a link can lead to. */
  anchors: Set<string | undefined>;
}

function descendantsOf(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes)
    for (const child of TREE.childrenOf(node)) nodes.push(child);
  return nodes;
}

export function linksIn({ blocks }: Section<Node>): string[] {
  const nodes = blocks.flatMap(({ node }) => descendantsOf(node));
  return nodes.flatMap(
    node => (TREE.tagOf(node) === 'a' && TREE.attributeOf(node, 'href')) || [],
  );
}

function readArticle(article: Node): Section<Node>[] {
  for (const run of findLooseText(article, TREE) as ChildNode[][]) {
    const paragraph = defaultTreeAdapter.createElement('p', html.NS.HTML, []);
    defaultTreeAdapter.insertBefore(run[0].parentNode!, paragraph, run[0]);
    for (const node of run) {
      defaultTreeAdapter.detachNode(node);
      defaultTreeAdapter.appendChild(paragraph, node);
    }
  }
  return readSections(article, TREE);
}

/** Reads the page that is served at a path on disk, if there is one. */
export function readPage(path: string): Page | undefined {
  const file = path.endsWith('.html') ? path : join(path, 'index.html');
  if (!existsSync(file) || !statSync(file).isFile()) return undefined;
  const nodes = descendantsOf(parse(new TextDecoder().decode(readBytes(file))));
  const article = [
    (node: Node) =>
      TREE.attributeOf(node, 'class')?.includes('md-content__inner'),
    (node: Node) => TREE.attributeOf(node, 'role') === 'main',
    ...['article', 'main', 'body'].map(
      tag => (node: Node) => TREE.tagOf(node) === tag,
    ),
  ].reduce<Node | undefined>(
    (found, isIt) => found ?? nodes.find(isIt),
    undefined,
  );
  return {
    sections: article ? readArticle(article) : [],
    anchors: new Set(
      nodes.flatMap(node =>
        ['id', 'name'].map(name => TREE.attributeOf(node, name)),
      ),
    ),
  };
}
