import { headingLevel, isContent, listParts, Tree } from '../sections/blocks';
import { Block, textIn } from '../sections/readBlock';

/** Something in a page, and the text by which it is compared. */
export interface Fact<N> {
  node: N;
  value: string;
}

/** What a translation carries over from some blocks. */
export interface Facts<N> {
  code: Fact<N>[];
  inlineCode: Fact<N>[];
  /** The first text of its heading. */
  title?: Fact<N>;
  links: Fact<N>[];
  images: Fact<N>[];
  /** By their classes. */
  admonitions: Fact<N>[];
  /** The text nodes outside code. */
  texts: Fact<N>[];
  items: N[];
  rows: N[];
  /** The cells of each table's first row. */
  columns: N[];
  /** Their labels. */
  tabs: N[];
  /** The text outside code, links and headings, with a line for each paragraph, item or cell. */
  prose: string;
  /** The translator has said that it differs on purpose. */
  isExempt: boolean;
}

const ON_PURPOSE = 'differs-on-purpose';

// Their labels are translated, and another addon may have drawn them.
const DIAGRAM =
  /^\s*(?:%%.*\s+|---[^]*?---\s+)*(?:(?:graph|flowchart) +[A-Z]{2}\b|(?:flowchart|\w+Diagram(?:-v2)?|gantt|pie|journey|mindmap|timeline|gitGraph|\w+-beta)\b(?: title.*)?\s*\n|@start)/;
const OWN_LINE = /^(?:p|li|d[td]|t[dh]|summary|label|div)$/;

export function readFacts<N>(
  blocks: readonly Block<N>[],
  tree: Tree<N>,
): Facts<N> {
  const facts: Facts<N> = {
    code: [],
    inlineCode: [],
    links: [],
    images: [],
    admonitions: [],
    texts: [],
    items: [],
    rows: [],
    columns: [],
    tabs: [],
    prose: '',
    isExempt: false,
  };
  const elementsIn = (node: N) =>
    [...tree.childrenOf(node)].filter(child => tree.tagOf(child));

  function note(node: N, tag: string, classes: string[]): void {
    const value = (name: string) => tree.attributeOf(node, name) ?? '';
    if (tag === 'a' && value('href'))
      facts.links.push({ node, value: value('href') });
    if (tag === 'img' && !classes.includes('twemoji'))
      facts.images.push({ node, value: value('src') });
    if (tag === 'details' || classes.includes('admonition'))
      facts.admonitions.push({ node, value: value('class') });
    if (tag === 'li') facts.items.push(node);
    if (tag === 'table' && !classes.includes('highlighttable')) {
      const rows = listParts(node, tree);
      facts.rows.push(...rows);
      facts.columns.push(...rows.slice(0, 1).flatMap(elementsIn));
    }
    if (classes.includes('tabbed-labels')) facts.tabs.push(...elementsIn(node));
  }

  function visit(node: N, isTitle: boolean): void {
    const text = tree.textOf(node);
    if (text?.trim()) facts.texts.push({ node, value: text });
    if (text && !isTitle) facts.prose += text.replace(/\s+/g, ' ');
    if (!isContent(node, tree)) return;

    const tag = tree.tagOf(node)!;
    const classes = tree.attributeOf(node, 'class')?.split(' ') ?? [];
    if (classes.includes(ON_PURPOSE)) facts.isExempt = true;
    if (classes.some(name => /^(?:mermaid|footnote-(?:back)?ref)$/.test(name)))
      return;
    if (tag === 'pre' || tag === 'code') {
      const value = textIn(node, tree);
      if (tag === 'code') facts.inlineCode.push({ node, value });
      else if (!DIAGRAM.test(value)) facts.code.push({ node, value });
      return;
    }
    note(node, tag, classes);
    if (OWN_LINE.test(tag)) facts.prose += '\n';
    for (const child of tree.childrenOf(node))
      visit(child, isTitle || /^(?:a|h[1-6])$/.test(tag));
  }

  for (const [position, { node }] of blocks.entries()) {
    visit(node, false);
    if (position === 0 && headingLevel(tree.tagOf(node)))
      facts.title = facts.texts[0];
  }
  return facts;
}

/** Where something differs: a node, or some characters of its text. */
export interface Spot<N> {
  node: N;
  range?: [start: number, end: number];
}

/** What one side of a section has, and the other lacks. */
export interface Lack<N> {
  inOriginal: Spot<N>[];
  /** With a range only inside a block of code: prose may be replaced by a machine, and must not be cut up. */
  inTranslation: Spot<N>[];
}

export const NO_LACK: Lack<never> = { inOriginal: [], inTranslation: [] };
