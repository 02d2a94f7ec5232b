import {
  ADDED,
  canonicalLanguage,
  hasWords,
  Piece,
  readsAlike,
} from 'backstage-plugin-techdocs-translations-common';
import { PAGE } from './techDocs';

const INLINE =
  'a,abbr,b,bdi,bdo,big,cite,del,dfn,em,font,i,ins,mark,q,s,small,span,strong,sub,sup,u';
const INLINE_AND_KEPT =
  'code,kbd,samp,var,tt,time,img,picture,svg,math,input,wbr,ruby';
const BLOCK_INSIDE = 'p,div,pre,ul,ol,dl,table,h1,h2,h3,h4,h5,h6';
const KEPT_BY_AUTHOR = '[translate=no i],.notranslate';
const NOT_PROSE =
  'pre,script,style,textarea,button,select,iframe,.highlight,.highlighttable,.codehilite,.mermaid,.arithmatex';
const NOT_CONTENT = `[${ADDED}],${PAGE.permalink},${PAGE.furniture},.footnote-backref`;
const ADDRESS = /^\s*(?:\w+:\/\/\S+|www\.\S+|\S+@\S+)\s*$/;
const LETTER = /\p{L}/u;

const isElement = (node: Node): node is Element => node instanceof Element;

/** A link chip, which follows its link wherever that goes. */
const isChip = (node: Node | null): node is Element =>
  node instanceof Element && node.matches(`a[${ADDED}]`);

const childrenOf = (element: Element) =>
  [...element.childNodes].filter(node => !isChip(node));

function isKept(element: Element, language: string): boolean {
  const own = canonicalLanguage(element.getAttribute('lang') ?? '');
  return (
    element.matches(KEPT_BY_AUTHOR) ||
    (own !== undefined && !readsAlike(own, language))
  );
}

function isInline(node: Node): boolean {
  if (!isElement(node)) return true;
  return (
    node.matches(`${INLINE},${INLINE_AND_KEPT}`) &&
    !node.matches(NOT_CONTENT) &&
    !node.querySelector(BLOCK_INSIDE)
  );
}

/** Text and inline elements that stand together, such as a paragraph or a table cell. */
export class Passage {
  readonly pieces: Piece[];
  /** By a piece's id, with their original children. They are moved and never copied, so TechDocs' listeners stay on them. */
  private readonly elements = new Map<number, [Element, Node[]?]>();
  private readonly space: [before: string, after: string];
  private shown: ChildNode[];

  constructor(
    readonly parent: Element,
    private readonly nodes: ChildNode[],
    private readonly language: string,
  ) {
    const text = nodes.map(node => node.textContent).join('');
    this.space = [/^\s/.test(text) ? ' ' : '', /\s$/.test(text) ? ' ' : ''];
    this.pieces = this.read(nodes);
    this.shown = nodes;
  }

  show(pieces: readonly Piece[]): void {
    const [before, after] = this.space;
    this.replace(() => this.build([before, ...pieces, after]));
  }

  restore(): void {
    if (this.shown === this.nodes) return;
    this.replace(() => {
      // Emptied first, since the translation may have nested them the other way round.
      const all = [...this.elements.values()];
      all.forEach(([element, own]) => own && element.replaceChildren());
      all.forEach(([element, own]) => own && element.append(...own));
      return this.nodes;
    });
  }

  private read(nodes: Node[]): Piece[] {
    return nodes.flatMap((node): Piece[] => {
      if (node instanceof Text) return [node.data.replace(/[ \t\r\n]+/g, ' ')];
      if (!isElement(node)) return [];
      const text = node.textContent ?? '';
      const isProse =
        node.matches(INLINE) &&
        !node.matches(`${NOT_PROSE},${NOT_CONTENT}`) &&
        !isKept(node, this.language) &&
        LETTER.test(text) &&
        !ADDRESS.test(text);
      const id = this.elements.size + 1;
      const own = isProse ? childrenOf(node) : undefined;
      this.elements.set(id, [node, own]);
      return [{ id, tag: node.localName, children: own && this.read(own) }];
    });
  }

  private build(pieces: readonly Piece[]): ChildNode[] {
    return pieces.map(piece => {
      if (typeof piece === 'string') return new Text(piece);
      const [element] = this.elements.get(piece.id)!;
      element.remove();
      if (piece.children) {
        element.replaceChildren();
        element.append(...this.build(piece.children));
      }
      return element;
    });
  }

  private replace(makeNodes: () => ChildNode[]): void {
    const chips = [...this.elements.values()].flatMap(([link]) =>
      isChip(link.nextSibling) ? [[link, link.nextSibling]] : [],
    );
    const place = new Text();
    this.shown[0].before(place);
    this.shown.forEach(node => node.remove());
    this.shown = makeNodes();
    place.replaceWith(...this.shown);
    chips.forEach(([link, chip]) => link.after(chip));
  }
}

/** The prose inside some blocks, and the blocks that their author wants left as they are. */
export function listPassages(
  roots: readonly Element[],
  language: string,
): { passages: Passage[]; kept: Element[] } {
  const passages: Passage[] = [];
  const kept: Element[] = [];

  function add(parent: Element, run: ChildNode[]): void {
    // An icon or a checkbox at either end is no part of the sentence.
    const hasText = run.map(node => Boolean(node.textContent?.trim()));
    const nodes = run.slice(
      hasText.indexOf(true),
      hasText.lastIndexOf(true) + 1,
    );
    const passage = new Passage(parent, nodes, language);
    if (hasWords(passage.pieces)) passages.push(passage);
  }

  function visit(parent: Element): void {
    if (isKept(parent, language)) kept.push(parent);
    else if (!parent.matches(`${NOT_PROSE},${INLINE_AND_KEPT}`)) {
      let run: ChildNode[] = [];
      for (const node of childrenOf(parent)) {
        if (isInline(node)) run.push(node);
        else {
          add(parent, run);
          run = [];
          if (!(node as Element).matches(NOT_CONTENT)) visit(node as Element);
        }
      }
      add(parent, run);
    }
  }

  roots.forEach(visit);
  return { passages, kept };
}
