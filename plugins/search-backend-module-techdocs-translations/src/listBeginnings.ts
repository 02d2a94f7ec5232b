const UNSPACED =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;
// What PostgreSQL takes for one word.
const RUN = /[\p{L}\p{M}\p{N}]+/gu;
const SHORT = 8;
const LONG = 32;
// PostgreSQL refuses a document whose words take more than 1 MB, and that fails the whole run.
const MOST_CHARACTERS = 60_000;

const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });

/** A long stretch from each place where a word seems to begin, and a short one from the others, since that guess can be wrong. */
function stretchesOf(run: string, longest: number): string[] {
  const starts = new Set([...segmenter.segment(run)].map(({ index }) => index));
  const stretches = [];
  for (const { 0: letter, index } of run.matchAll(/\P{M}/gu)) {
    const isStart = starts.has(index);
    const isNeeded = index > 0 && (isStart || UNSPACED.test(letter));
    if (isNeeded)
      stretches.push(
        run
          .slice(index, index + (isStart ? longest : SHORT))
          .replace(/\p{Surrogate}$/u, ''),
      );
  }
  return stretches;
}

/**
 * PostgreSQL takes a sentence without spaces for one word, and matches words by
 * their beginning. So this lists the text from each place where one may begin.
 */
export function listBeginnings(text: string): string {
  if (!UNSPACED.test(text)) return '';
  const runs = [...new Set(text.match(RUN))].filter(run => UNSPACED.test(run));
  function list(longest: number): string {
    const sorted = runs.flatMap(run => stretchesOf(run, longest)).sort();
    // One that begins the next is found through that.
    return sorted
      .filter((each, i) => !sorted[i + 1]?.startsWith(each))
      .join(' ');
  }
  const all = list(LONG);
  return all.length <= MOST_CHARACTERS
    ? all
    : list(SHORT).slice(0, MOST_CHARACTERS).replace(/\S*$/, '');
}
