// Accents, Hebrew and Arabic vowel marks, the Arabic stretch, and invisible joiners. Japanese and Thai marks make other words.
const IGNORED =
  /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670\u0640\u00ad\u200b-\u200d]/g;
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  ς: 'σ',
  ı: 'i',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  æ: 'ae',
  œ: 'oe',
  '’': "'",
  // Arabic and Persian keyboards have different letters that look alike.
  ي: 'ی',
  ى: 'ی',
  ك: 'ک',
  ة: 'ه',
};
const STEP = 256;

/** A text as it is compared: without case, accents or differences of width. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(/[ßςıøłđæœ’يىكة]/g, letter => SPELLINGS[letter])
    .normalize('NFC');
}

/** The position in a text that corresponds to one in its folded form, after any marks that belong to what precedes it. */
export function unfoldOffset(text: string, offset: number): number {
  let [start, folded] = [0, 0];
  for (;;) {
    // A step does not part a letter from its marks, or the halves of a surrogate pair.
    const end =
      start +
      STEP +
      /^[\p{M}\uff9e\uff9f\udc00-\udfff]*/u.exec(
        text.slice(start + STEP, start + 2 * STEP),
      )![0].length;
    const length = fold(text.slice(start, end)).length;
    if (end >= text.length || folded + length > offset) break;
    [start, folded] = [end, folded + length];
  }
  const isWithin = (end: number) =>
    folded + fold(text.slice(start, end)).length <= offset;
  let [low, high] = [start, Math.min(text.length, start + 2 * STEP)];
  // Most text keeps its length.
  const same = Math.min(high, start + offset - folded);
  if (isWithin(same) && (same === high || !isWithin(same + 1))) return same;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (isWithin(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
