import { Tree } from './blocks';

/** A fragment without its `#`, as the id that it names. */
export function decodeFragment(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

/** Ids that MkDocs counts up: `_1`, a repeated `example_1`, `__codelineno-0-1`, `fn:1`. */
export function isNumberedId(id: string): boolean {
  return /^__|_\d+$|^fn(?:ref\d*)?:\d+$/.test(id);
}

/** Whether an id is only the ASCII left over from a heading in another script: `api` for "API の使い方". */
export function isRemnant(id: string, title: string): boolean {
  const plain = title.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const letters = (value: string) => value.replace(/[^a-z\d]/g, '');
  return (
    /^[\w-]+$/.test(id) &&
    letters(id) === letters(plain) &&
    /(?![a-zßæœøłđı])\p{L}/u.test(plain)
  );
}

/** TechDocs' sanitizer removes ids such as `links` and `remove`, which the heading's permalink still has. */
export function idOf<N>(node: N, tree: Tree<N>): string {
  const id = tree.attributeOf(node, 'id');
  if (id) return id;
  const permalink = [...tree.childrenOf(node)].find(
    child =>
      tree.tagOf(child) && tree.attributeOf(child, 'class') === 'headerlink',
  );
  return decodeFragment(
    /#.*/.exec((permalink && tree.attributeOf(permalink, 'href')) ?? '')?.[0] ??
      '',
  );
}
