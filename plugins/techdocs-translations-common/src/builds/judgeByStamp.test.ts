import { readDetails } from './details';
import { judgeByStamp } from './judgeByStamp';
import table from './stampCases.json';

/** As a build with or without version 3 has recorded it. */
function toPage({ prose, sections }, stamp?: string, knowsV3 = true) {
  const listed = sections
    .split(' ')
    .map((digests, i) => [
      `s${i}`,
      ...digests.split('/').slice(0, knowsV3 ? 2 : 1),
    ]);
  const page = { sections: listed, stamp, prose: knowsV3 ? prose : undefined };
  return [...readDetails({ version: 1, pages: { page } }).values()][0];
}

it.each(table.cases)(
  'judges as the MkDocs plugin does: $name',
  ({ recorded, status }) => {
    const letterBy = (stamp: string) =>
      judgeByStamp(
        toPage(recorded.original),
        toPage(recorded.translation, stamp),
      ).letter;
    expect({
      v2: letterBy(table.stamps.v2),
      v3: letterBy(table.stamps.v3),
    }).toEqual(status);
  },
);

it.each([
  [true, false],
  [false, true],
])(
  'with one side built before version 3 (%s, %s), only that is unknown',
  (ours, theirs) => {
    const { original, translation } = table.cases[0].recorded;
    const verdictBy = (stamp: string) =>
      judgeByStamp(
        toPage(original, undefined, ours),
        toPage(translation, stamp, theirs),
      );
    expect(verdictBy(table.stamps.v2)).toEqual({ letter: 't', changes: [] });
    expect(verdictBy(table.stamps.v3)).toEqual({ letter: 'u' });
  },
);

it.each([
  ['nothing has changed', { isVouched: true, changes: [] }],
  [
    'the original is reworded',
    { isVouched: false, changes: [{ original: 's2', of: 'wording' }] },
  ],
  [
    'a link has changed in the original',
    { changes: [{ original: 's1', of: 'facts' }] },
  ],
  ['the translation has lost a section', { changes: [{ kind: 'missing' }] }],
])('says where and of what kind: %s', (name, verdict) => {
  const { recorded } = table.cases.find(each => each.name === name);
  expect(
    judgeByStamp(
      toPage(recorded.original),
      toPage(recorded.translation, table.stamps.v3),
    ),
  ).toMatchObject(verdict);
});
