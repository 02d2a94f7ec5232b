import { compareVersions, formatVersion } from './versions';

it.each([
  ['3.2', '3.4', 'older'],
  ['3.10', '3.9', 'newer'],
  ['v3.2', '3.2', undefined],
  ['3.2.*', '3.2.7', undefined],
  ['3.x', '4.0', 'older'],
  ['3', '3.9', undefined],
  ['*', '1.0', undefined],
  ['stable', 'next', 'different'],
  [undefined, '1.0', undefined],
])('%s against %s is %s', (version, other, difference) => {
  expect(compareVersions(version, other)).toBe(difference);
});

it.each([
  ['3.2', 'v3.2'],
  ['3.2.*', 'v3.2'],
  ['stable', 'stable'],
  ['*', ''],
])('shows %s as "%s"', (version, shown) => {
  expect(formatVersion(version)).toBe(shown);
});
