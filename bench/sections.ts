import assert from 'node:assert/strict';
import {
  alignSections,
  readSections,
} from 'backstage-plugin-techdocs-translations-common';
import { parseFragment } from 'parse5';
import { TREE } from '../packages/cli/src/built/readPage';
import { perCall, race } from './engineMeasure';
import { atMost, print, time } from './report';

/** A hundred words and a code block in each section. The translation lacks every twentieth. */
function makePage(count: number, side: number) {
  const words = (n: number, length: number) =>
    Array.from(
      { length },
      (_, i) =>
        `${side ? 'w' : 'v'}${((n * 31 + i * i * 7) % 900).toString(26)}x`,
    ).join(' ');
  const sections = Array.from({ length: count }, (_, n) =>
    side && n % 20 === 7
      ? ''
      : `<h2 id="_${n}">${words(n, 3)}</h2><p>${words(n, 40)} <code>option${n % (count / 4)}</code></p>
         <pre>tool run --step ${n % 50}\ntool check ${n}</pre><p>${words(n + 1, 60)}</p>`,
  );
  return parseFragment(sections.join(''));
}

function prepare(count: number) {
  const pages = [0, 1].map(side => makePage(count, side));
  const read = () => pages.map(page => readSections(page, TREE));
  const [a, b] = read();
  assert.deepEqual(
    alignSections(a, b).map(j => b[j ?? -1]?.id),
    a.map(({ id }, n) => (n % 20 === 7 ? undefined : id)),
  );
  return {
    read: perCall([0], read),
    align: perCall([0], () => alignSections(a, b)),
  };
}

const [small, large] = [200, 2_000].map(prepare);
const [reading, aligning, aligningLarge] = race(
  small.read,
  small.align,
  large.align,
);
print([
  {
    what: 'Aligning two pages of 200 sections',
    figure: time(aligning),
    baseline: `reading both: ${time(reading)}`,
    target: 'at most 20 ms',
    met: aligning <= 20,
  },
  atMost(
    20,
    'Aligning two pages of 2,000 sections',
    aligningLarge,
    '200 sections',
    aligning,
  ),
]);
