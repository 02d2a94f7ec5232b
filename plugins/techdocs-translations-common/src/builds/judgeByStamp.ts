import { PageDetails, SectionChange } from './details';

/** The MkDocs plugin has the same rule for a translation in its original's site. stampCases.json holds both to it. */
export interface Verdict {
  letter: string;
  changes?: SectionChange[];
  isVouched?: boolean;
}

type Page = PageDetails & Required<Pick<PageDetails, 'sections'>>;

interface Behind {
  changed: SectionChange[];
  /** How many of the stamped sections the original no longer has as they were. */
  gone: number;
  /** The translation is the very text that was stamped. */
  isCopy: boolean;
}

const V3 = /^v3-(?:[\w-]{12})*$/;
const DIGITS =
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const MODULUS = DIGITS.length ** 3;

const toNumber = (digits: string) =>
  [...digits].reduce(
    (sum, each) => sum * DIGITS.length + DIGITS.indexOf(each),
    0,
  );

/** An entry of a stamp has a fourth number: the wording plus the facts of the section that translated it. */
function readDigests(text = '') {
  const [content, wording, facts, translation] = (text.match(/.../g) ?? []).map(
    toNumber,
  );
  return { content, wording, facts, translation };
}
type Digests = ReturnType<typeof readDigests>;

const sectionsInV2 = ({ sections }: Page) => sections.filter(({ v2 }) => v2);

function behindInV2(original: Page, page: Page, stamp: string): Behind {
  const stamped = new Set(stamp.match(/.{4}/g));
  const now = sectionsInV2(original);
  return {
    changed: now
      .filter(({ v2 }) => !stamped.has(v2))
      .map(({ id }) => ({ kind: 'changed', original: id })),
    gone: [...stamped].filter(digest => !now.some(({ v2 }) => v2 === digest))
      .length,
    isCopy: page.sections.every(({ v2 }) => stamped.has(v2)),
  };
}

/** Given where each section was, those that stand before one which they followed. */
function outOfOrder(places: Map<number, number>): number[] {
  const all = [...places];
  return all
    .filter(([i, place]) => all.some(([j, other]) => j > i && other < place))
    .map(([i]) => i);
}

function behindInV3(original: Page, page: Page, stamp: string): Behind {
  const entries = (stamp.match(/.{12}/g) ?? []).map(each => readDigests(each));
  const [now, own] = [original, page].map(({ sections }) =>
    sections.map(({ v3 }) => readDigests(v3)),
  );
  const totals = own.map(({ wording, facts }) => (wording + facts) % MODULUS);
  const isSame = (entry: Digests, section: Digests) =>
    entry.content === section.content;
  /** Only facts have changed, and the translation's have changed alike. */
  function hasFollowed(entry: Digests, section: Digests): boolean {
    const step = section.facts - entry.facts;
    const total = (entry.translation + step + MODULUS) % MODULUS;
    return (
      entry.wording === section.wording && step !== 0 && totals.includes(total)
    );
  }

  const left = new Set(entries);
  const places = new Map<number, number>();
  for (const answers of [isSame, hasFollowed])
    now.forEach((section, i) => {
      const entry = [...left].find(each => answers(each, section));
      if (!entry || places.has(i)) return;
      places.set(i, entries.indexOf(entry));
      left.delete(entry);
    });

  const moved = outOfOrder(places);
  const isKept = (key: keyof Digests, i: number) =>
    [...left].some(entry => entry[key] === now[i][key]);
  const changed = original.sections.flatMap(({ id }, i): SectionChange[] => {
    if (places.has(i) && !moved.includes(i)) return [];
    const isWording =
      !places.has(i) && isKept('facts', i) && !isKept('wording', i);
    return [
      { kind: 'changed', original: id, of: isWording ? 'wording' : 'facts' },
    ];
  });
  return {
    changed,
    gone: left.size + moved.length,
    isCopy: own.every(section => entries.some(entry => isSame(entry, section))),
  };
}

/** A stamp does not know the translation's sections, so it cannot name one that has been lost or removed. */
function toVerdict(
  { changed, gone, isCopy }: Behind,
  original: Page,
  page: Page,
): Verdict {
  if (isCopy && page.sections.length > 0) return { letter: 'c' };
  const surplus = page.sections.length - original.sections.length;
  // A section that both have dropped needs no work.
  const removed = Math.min(gone - changed.length, surplus);
  const added = Math.max(changed.length - gone, 0);
  const lost = -surplus - added;
  const unnamed = (kind: SectionChange['kind'], length: number) =>
    Array.from({ length }, () => ({ kind }));
  const changes = [
    ...changed,
    ...unnamed('removed', removed),
    ...unnamed('missing', lost),
  ];
  return { letter: changes.length > 0 ? 'o' : 't', changes };
}

const hasSections = (page?: PageDetails): page is Page => !!page?.sections;
const knowsV3 = ({ sections }: Page) => sections.every(({ v3 }) => v3);

function isSameText(original: Page, page: Page): boolean {
  const [ours, theirs] = [original, page].map(({ sections }) =>
    sections.map(({ v2 }) => v2).join(''),
  );
  return ours === theirs || (!!page.prose && page.prose === original.prose);
}

/** Judges a page by what its build and that of its original have recorded. */
export function judgeByStamp(
  original?: PageDetails,
  page?: PageDetails,
): Verdict {
  if (!hasSections(original) || !hasSections(page)) return { letter: 'u' };
  if (isSameText(original, page)) return { letter: 'c' };
  const { stamp = '' } = page;
  const digests = stamp.slice('v1-'.length);
  if (stamp.startsWith('v1-'))
    return { letter: stamp === original.fingerprint ? 't' : 'o' };
  if (stamp.startsWith('v2-'))
    return toVerdict(behindInV2(original, page, digests), original, page);
  if (!V3.test(stamp) || !knowsV3(original) || !knowsV3(page))
    return { letter: 'u' };
  const verdict = toVerdict(
    behindInV3(original, page, digests),
    original,
    page,
  );
  return { ...verdict, isVouched: verdict.letter === 't' };
}
