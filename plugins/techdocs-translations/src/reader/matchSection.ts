export interface Heading {
  id: string;
  level: number;
  /** The id names the section: it was neither numbered nor cut down to a few of the heading's letters. */
  isNamed: boolean;
}

type Outline = readonly Heading[];

/** A run of headings in each outline, as `[start, end)`. */
type Range = readonly [number, number];

function endOfSection(outline: Outline, index: number): number {
  let end = index + 1;
  while (end < outline.length && outline[end].level > outline[index].level)
    end++;
  return end;
}

function parentOf(outline: Outline, index: number): number {
  let parent = index - 1;
  while (parent >= 0 && outline[parent].level >= outline[index].level) parent--;
  return parent;
}

/** The headings directly in a section; -1 is the whole page. */
function childrenOf(outline: Outline, parent: number): number[] {
  const end = parent < 0 ? outline.length : endOfSection(outline, parent);
  const children: number[] = [];
  for (let i = parent + 1; i < end; i = endOfSection(outline, i))
    children.push(i);
  return children;
}

function shapeOf(outline: Outline, index: number): string {
  const section: Range = [index, endOfSection(outline, index)];
  return outline
    .slice(...section)
    .map(({ level }) => level)
    .join('');
}

function findShared(from: Outline, to: Outline): Map<number, number> {
  const named = new Map(
    to.flatMap(({ id, isNamed }, index) =>
      isNamed ? [[id, index] as const] : [],
    ),
  );
  return new Map(
    from.flatMap(({ id, isNamed }, index) =>
      isNamed && named.has(id) ? [[index, named.get(id)!] as const] : [],
    ),
  );
}

/**
 * Pairs a heading by position. Siblings with shared ids fence off a run on
 * each side, and the two runs must agree in every level.
 */
function matchByPosition(
  from: Outline,
  to: Outline,
  index: number,
  toParent: number,
  shared: ReadonlyMap<number, number>,
): number | undefined {
  const siblings = childrenOf(from, parentOf(from, index));
  const candidates = childrenOf(to, toParent);
  const before = siblings.filter(i => i < index && shared.has(i)).pop();
  const after = siblings.find(i => i > index && shared.has(i));
  const [toBefore, toAfter] = [before, after].map(fence =>
    fence === undefined ? fence : shared.get(fence),
  );
  if (
    [toBefore, toAfter].some(
      fence => fence !== undefined && !candidates.includes(fence),
    )
  )
    return undefined;

  const run = siblings.filter(
    i => i > (before ?? -1) && i < (after ?? Infinity),
  );
  const toRun = candidates.filter(
    i => i > (toBefore ?? -1) && i < (toAfter ?? Infinity),
  );
  const agrees = (i: number, n: number) =>
    run.length === 1
      ? from[i].level === to[toRun[n]].level
      : shapeOf(from, i) === shapeOf(to, toRun[n]);
  if (run.length !== toRun.length || !run.every(agrees)) return undefined;

  // A shared id that is in a different section on each side shows that sections were moved.
  const holder = (outline: Outline, sections: number[], heading: number) =>
    sections.findIndex(i => heading >= i && heading < endOfSection(outline, i));
  for (const [a, b] of shared) {
    if (holder(from, run, a) !== holder(to, toRun, b)) return undefined;
  }
  return toRun[run.indexOf(index)];
}

/**
 * The heading of a translation that corresponds to one of the page in view:
 * by shared id, else by position, else the nearest enclosing section that is
 * certain. Undefined stands for the top of the page.
 */
export function matchSection(
  from: Outline,
  to: Outline,
  index: number,
): Heading | undefined {
  const shared = findShared(from, to);
  const lineage: number[] = [];
  for (let i = index; i >= 0; i = parentOf(from, i)) lineage.unshift(i);

  let nearest: number | undefined;
  let parent: number | undefined = -1;
  for (const i of lineage) {
    parent =
      shared.get(i) ??
      (parent === undefined
        ? parent
        : matchByPosition(from, to, i, parent, shared));
    nearest = parent ?? nearest;
  }
  const isOnlyTheTitle =
    nearest === 0 &&
    to[0].level === 1 &&
    lineage.length > 1 &&
    parent === undefined;
  return nearest === undefined || isOnlyTheTitle ? undefined : to[nearest];
}
