import { isContent, Tree } from './blocks';
import { isNumberedId } from './ids';

/** A heading, a paragraph, a list or the like, with what a translator would have kept of it. */
export interface Block<N = unknown> {
  node: N;
  kind: string;
  /** Without its code blocks. */
  text: string;
  /** Words, numbers, code, link targets and images, each with a sign for its sort. */
  marks: string[];
}

// Words are cut short, so that related languages meet. Chinese characters count one by one.
const WORD = /[a-z][a-z\d_]+|\d+|[\u0370-\u052f]{3,}|[\u4e00-\u9fff]/g;
const STEM_LENGTH = 5;

function addWords(text: string, marks: string[]): void {
  const plain = text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '');
  for (const word of plain.match(WORD) ?? [])
    marks.push(word.slice(0, STEM_LENGTH));
}

/** Each language has its own path to a page or an image, but the same name for it. */
export function lastSegment(address: string): string {
  return /([^/]*)\/?$/.exec(address.slice(-200).split(/[?#]/)[0])![1];
}

export function textIn<N>(node: N, tree: Tree<N>): string {
  let text = tree.textOf(node) ?? '';
  if (isContent(node, tree))
    for (const child of tree.childrenOf(node)) text += textIn(child, tree);
  return text;
}

export const lengthOf = (blocks: readonly Block[]) =>
  blocks.reduce((sum, { text }) => sum + text.length, 0);

export function readBlock<N>(root: N, tree: Tree<N>): Block<N> {
  const block: Block<N> = {
    node: root,
    kind: tree.tagOf(root)!,
    text: '',
    marks: [],
  };
  const { marks } = block;
  const holds = { code: false, image: false, admonition: false };

  function visit(node: N): void {
    block.text += tree.textOf(node) ?? '';
    if (!isContent(node, tree)) return;
    const tag = tree.tagOf(node);
    const attribute = (name: string) => tree.attributeOf(node, name) ?? '';
    if (tag === 'pre') {
      const code = textIn(node, tree);
      holds.code = true;
      for (const line of code.split('\n')) marks.push(`>${line.trim()}`);
      for (const name of code.match(/\w{2,}/g) ?? []) marks.push(`.${name}`);
      return;
    }
    if (tag === 'code') marks.push(`\`${textIn(node, tree)}`);
    if (tag === 'img') {
      holds.image = true;
      // TechDocs inlines an SVG, and its name is lost.
      if (!attribute('src').startsWith('data:'))
        marks.push(`!${lastSegment(attribute('src'))}`);
    }
    if (tag === 'a') {
      const [target, fragment] = attribute('href').split('#');
      // TechDocs writes the page's address before a fragment, so a footnote's link would name that.
      if (!fragment) marks.push(`@${lastSegment(target)}`);
      else if (!isNumberedId(fragment)) marks.push(`#${fragment}`);
    }
    if (tag === 'details' || /\badmonition(?!-)/.test(attribute('class')))
      holds.admonition = true;
    if (tag === 'li' || tag === 'tr' || tag === 'td') block.text += ' ';
    for (const child of tree.childrenOf(node)) visit(child);
  }

  visit(root);
  block.text = block.text.replace(/\s+/g, ' ').trim();
  addWords(block.text, marks);
  if (block.kind === 'div' && holds.admonition) block.kind = 'admonition';
  else if (holds.code && !/^[ou]l$/.test(block.kind)) block.kind = 'pre';
  else if (holds.image && !block.text) block.kind = 'img';
  return block;
}
