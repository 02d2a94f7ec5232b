import { Facts, Lack, Spot } from './facts';

const NUMBER =
  /\p{Nd}+(?:[.,'’٫٬．\u00a0\u202f]\p{Nd}+| \p{Nd}{3}(?!\p{Nd}))*/gu;
// Where each script's digits begin.
const ZEROS = [0x30, 0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040, 0xff10];
const HAN_NUMERALS = '〇一二三四五六七八九十';
// Up to this a translator may spell a number out, and a month becomes one.
const MOST_SPELLED = 12;

// Part of a name such as `S3`, an ordinal, a time of day, or an amount that another language counts in other units.
const OWN_WAY_BEFORE = /(?:[a-uw-zA-UW-Z]|[a-zA-Z]v|[a-z]-|\d:)$/;
const OWN_WAY_AFTER =
  /^(?::\d|st\b|nd\b|rd\b|th\b|[kmb]\b|[a-z]\d| ?[ap]\.?m\b| (?:utc|gmt|[cemp][ds]?t)\b|\W{0,2}(?:thousand|[mb]illion|[千万萬億亿]))/i;

const ADDRESS = /\w:\/\/[!-~]+/g;
const blank = (text: string) => ' '.repeat(text.length);

function toAscii(digit: string): string {
  const code = digit.codePointAt(0)!;
  const zero = ZEROS.find(each => code >= each && code <= each + 9);
  return zero ? String(code - zero) : digit;
}

interface Found<N> extends Spot<N> {
  /** Its groups of digits: two in `2.5`. */
  groups: string[];
  isOwnWay: boolean;
}

function readNumbers<N>({ texts }: Facts<N>): Found<N>[] {
  return texts.flatMap(({ node, value }) =>
    [...value.replace(ADDRESS, blank).matchAll(NUMBER)].map(
      ({ 0: text, index: start = 0 }) => {
        const end = start + text.length;
        return {
          node,
          range: [start, end] as [number, number],
          groups: text.replace(/\p{Nd}/gu, toAscii).match(/\d+/g) ?? [],
          isOwnWay:
            OWN_WAY_BEFORE.test(value.slice(Math.max(0, start - 2), start)) ||
            OWN_WAY_AFTER.test(value.slice(end, end + 12)),
        };
      },
    ),
  );
}

const bare = (digits: string) => digits.replace(/^0+(?=\d)/, '');
const wholeOf = ({ groups }: Found<unknown>) => bare(groups.join(''));
const isSpellable = (number: Found<unknown>) =>
  number.groups.length === 1 && Number(wholeOf(number)) <= MOST_SPELLED;

/** Tells whether a side has a number, however it writes it. */
function finderIn<N>(facts: Facts<N>, numbers: Found<N>[]) {
  const inCode = [...facts.inlineCode, ...facts.code].flatMap(
    ({ value }) => value.match(/\d+(?:\.\d+)*/g) ?? [],
  );
  const inHan = [...HAN_NUMERALS].flatMap((numeral, n) =>
    facts.prose.includes(numeral) ? [String(n)] : [],
  );
  // A date may be written with dots, which a version is too. Only a date's year has four digits.
  const ofDates = numbers.flatMap(({ groups }) =>
    groups.some(group => group.length === 4) ? groups.map(bare) : [],
  );
  const known = new Set([
    ...numbers.map(wholeOf),
    ...inCode.map(text => bare(text.replace(/\./g, ''))),
    ...inHan,
    ...ofDates,
  ]);
  // As 50,000 is written 5万.
  const scaled = new Set(
    numbers
      .filter(({ isOwnWay }) => isOwnWay)
      .map(number => wholeOf(number).replace(/0+$/, '')),
  );
  return (number: Found<N>) =>
    known.has(wholeOf(number)) ||
    scaled.has(wholeOf(number).replace(/0+$/, '')) ||
    (number.groups.length > 1 &&
      number.groups.every(group => known.has(bare(group))));
}

/** The original's numbers that the translation lacks. A small one counts only where another stands in its place. */
export function compareNumbers<N>(
  original: Facts<N>,
  translation: Facts<N>,
): Lack<N> {
  const [ours, theirs] = [original, translation].map(readNumbers);
  const isCarried = finderIn(translation, theirs);
  const isFromOriginal = finderIn(original, ours);
  const lacked = ours.filter(each => !each.isOwnWay && !isCarried(each));
  // "One" and "a" become a digit in many languages.
  const isReplaced = theirs.some(
    each => !each.isOwnWay && wholeOf(each) !== '1' && !isFromOriginal(each),
  );
  return {
    inOriginal: lacked.filter(each => isReplaced || !isSpellable(each)),
    inTranslation: [],
  };
}
