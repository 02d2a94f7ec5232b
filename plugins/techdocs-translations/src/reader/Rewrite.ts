import {
  decodeFragment,
  idOf,
  languageDirection,
  Piece,
  readBlock,
} from 'backstage-plugin-techdocs-translations-common';
import type { LanguagePair } from '../api/machine/provider';
import { listPassages, Passage } from './passages';
import { DOM } from './place';
import { PAGE } from './techDocs';

/** Puts a translation in the place of some blocks' text, passage by passage, and can take it all back. */
export class Rewrite {
  readonly passages: Passage[];
  private readonly undoSteps = new Map<Element, () => void>();
  private readonly entries = new Map<Element, Node[]>();

  /** `page` holds the table of contents that is to follow. */
  constructor(
    private readonly roots: readonly Element[],
    private readonly pair: LanguagePair,
    private readonly page?: Element,
  ) {
    const { passages, kept } = listPassages(roots, pair.source);
    this.passages = passages;
    // What is not translated would otherwise take on the language of what is around it.
    for (const element of [...kept, ...passages.map(({ parent }) => parent)])
      this.mark(element, element.getAttribute('lang') || pair.source);
  }

  show(passage: Passage, pieces: readonly Piece[]): void {
    passage.show(pieces);
    const { parent } = passage;
    const root = this.roots.find(each => each.contains(parent))!;
    [root, parent].forEach(element => this.mark(element, this.pair.target));
    if (/^h[1-6]$/.test(parent.localName)) this.retitle(parent);
  }

  undo(): void {
    this.passages.forEach(passage => passage.restore());
    this.entries.forEach((nodes, label) => label.replaceChildren(...nodes));
    this.undoSteps.forEach(step => step());
  }

  private mark(element: Element, language: string): void {
    const before = ['lang', 'dir'].map(
      name => [name, element.getAttribute(name)] as const,
    );
    if (!this.undoSteps.has(element))
      this.undoSteps.set(element, () => {
        for (const [name, value] of before) {
          if (value === null) element.removeAttribute(name);
          else element.setAttribute(name, value);
        }
      });
    element.setAttribute('lang', language);
    element.setAttribute('dir', languageDirection(language));
  }

  private retitle(heading: Element): void {
    const id = idOf(heading, DOM);
    const links = this.page?.querySelectorAll<HTMLAnchorElement>(
      PAGE.contentsLink,
    );
    for (const link of links ?? []) {
      if (!id || decodeFragment(link.hash) !== id) continue;
      const label = link.querySelector(PAGE.linkLabel) ?? link;
      if (!this.entries.has(label))
        this.entries.set(label, [...label.childNodes]);
      label.textContent = readBlock<Node>(heading, DOM).text;
      this.mark(label, this.pair.target);
    }
  }
}
