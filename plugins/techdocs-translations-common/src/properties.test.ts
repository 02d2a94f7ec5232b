import fc from 'fast-check';
import {
  EN,
  JA,
  ORIGINAL,
  pairResolver,
  TRANSLATION,
} from './__testUtils__/sitefiles';
import { findFolderLayout } from './builds/folderLayout';
import { readBuild } from './builds/build';
import { formatProblem } from './problems';
import { createResolver } from './resolver/Resolver';
import { capture } from './rules/wildcards';
import { listSitefiles } from './sitefiles/listSitefiles';

const RUNS = { seed: 1, numRuns: 500 };

const textOf = (units: string[], minLength = 0, maxLength = 6) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength });

const awkward = textOf([
  ...['a', '_', '.', '..', '/', '//', '\\', '?', '#', '&', '=', ' ', '\t'],
  ...[
    '%',
    '%2e',
    '%2F',
    '%5C',
    '%25',
    '%E8',
    '設',
    '\u0301',
    '\ud800',
    '\uffff',
  ],
]);

/** Rules that are mostly valid, and made to leave the root if they can. */
const awkwardRule = fc
  .tuple(
    fc.constantFrom('*', '*/', 'a*', '*#*', '#*', '*.*'),
    fc.array(awkward, { minLength: 3, maxLength: 3 }),
    fc.constantFrom(
      '',
      '| snake2dot',
      '| replace:a:..',
      '| replace:_:/',
      '| replace:a:%5C',
    ),
  )
  .map(([from, literals, filter]) => {
    const to = literals.slice(0, from.split('*').length).join('*');
    return `${from} > ${to} ${filter}`;
  });

const anything = fc.anything({
  withBigInt: true,
  withMap: true,
  withNullPrototype: true,
  withSparseArray: true,
  key: fc.constantFrom(
    'id',
    'language',
    'toString',
    'valueOf',
    '__proto__',
    'remedy',
  ),
  maxDepth: 2,
});

/** A sound value with some of its fields replaced by anything. */
const spoiled = (sound: Record<string, unknown>) =>
  fc
    .dictionary(
      fc.constantFrom(...Object.keys(sound)),
      fc.oneof(anything, awkward),
      { maxKeys: 2 },
    )
    .map(changes => ({ ...sound, ...changes }));

describe('properties', () => {
  it('a round trip returns the page it began with', () => {
    const segment = textOf(
      [
        'a',
        'b',
        'Z',
        '7',
        '%20',
        '%2F',
        '%3F',
        '%23',
        '%25',
        '%C3%A9',
        '%F0%9F%98%80',
      ],
      1,
    );
    const path = fc
      .array(segment, { minLength: 1, maxLength: 4 })
      .map(parts => parts.join('/'));
    const pattern = fc.constantFrom(
      '*',
      '*/',
      'v2/*',
      '*.html',
      'x-*/y/',
      '*/*.htm',
      '*~*',
      '*~*/',
    );
    const patterns = fc
      .tuple(pattern, pattern)
      .filter(([a, b]) => a.split('*').length === b.split('*').length);

    fc.assert(
      fc.property(
        patterns,
        fc.constantFrom('>', '<'),
        fc.constantFrom('', '?hl=ja'),
        fc.tuple(segment, path),
        fc.constantFrom('', '?q=a+b&r', '#c%20d', '?q=%2f#e'),
        fc.boolean(),
        ([left, right], arrow, parameters, [first, rest], suffix, filtered) => {
          const filter =
            arrow === '>'
              ? '| camel2snake | replace:_:-'
              : '| replace:-:_ | snake2camel';
          const resolver = pairResolver({
            rules: [
              `${left} ${arrow} ${right}${parameters} ${filtered ? filter : ''}`,
            ],
          });
          const captures = [rest, first].slice(0, left.split('*').length - 1);
          const url = EN + left.replace(/\*/g, () => captures.pop()!) + suffix;

          const [there] = resolver.resolve(url).alternates;
          expect(there.match).toBe('page');
          expect(resolver.resolve(there.url).alternates).toMatchObject([
            { url, match: 'page' },
          ]);
        },
      ),
      RUNS,
    );
  });

  it('a result stays inside its root', () => {
    let paired = 0;
    fc.assert(
      fc.property(
        fc.array(awkwardRule, { minLength: 1, maxLength: 3 }),
        fc.constantFrom(JA, '/', '/docs/ja/'),
        awkward,
        (rules, root, path) => {
          const resolver = createResolver([
            ORIGINAL,
            { ...TRANSLATION, url: root, rules },
          ]);
          const [{ url, match }] = resolver.resolve(EN + path).alternates;
          const inside = new URL(root, 'https://portal.example').href;
          expect(new URL(url, inside).href.slice(0, inside.length)).toBe(
            inside,
          );
          if (match === 'page' && url !== root) paired++;
        },
      ),
      { ...RUNS, numRuns: 2_000 },
    );
    expect(paired).toBeGreaterThan(200);
  });

  it('no sitefile or URL makes the resolver throw', () => {
    const whole = {
      ...TRANSLATION,
      title: 'T',
      version: '1',
      contribute: EN,
      entity: null,
      path: null,
      rules: ['* > *'],
      pages: ['a'],
    };
    const withRules = fc
      .array(fc.oneof(awkwardRule, fc.string(), anything), { maxLength: 3 })
      .map(rules => ({ ...whole, rules }));
    fc.assert(
      fc.property(
        fc.array(fc.oneof(spoiled(whole), withRules, anything), {
          maxLength: 3,
        }),
        fc.oneof(
          anything,
          awkward.map(path => EN + path),
          awkward.map(path => JA + path),
        ),
        (values, url) => {
          const listed = values
            .flatMap(listSitefiles)
            .map(entry => entry.sitefile);
          const resolver = createResolver([ORIGINAL, ...listed]);
          expect(resolver.site('en')?.root.url).toBe(EN);
          expect(resolver.explain(url as string).site).toBe(
            resolver.resolve(url as string).site,
          );
          for (const problem of resolver.problems) {
            expect(formatProblem(problem, 'here')).toMatch(
              /^here.*: .+ .+[.?]$/,
            );
          }
        },
      ),
      RUNS,
    );
  });

  it('no metadata makes its reader throw', () => {
    const language = spoiled({
      language: 'ja',
      folder: 'ja',
      status: 't',
      fixedLink: EN,
    });
    const metadata = fc.record({
      build_timestamp: anything,
      files: fc.array(
        fc.oneof(
          anything,
          awkward.map(path => `${path}.html`),
        ),
        { maxLength: 3 },
      ),
      translations: fc.record({
        version: fc.constant(1),
        pages: fc.array(anything, { maxLength: 3 }),
        languages: fc.array(fc.oneof(language, anything), { maxLength: 3 }),
      }),
    });
    fc.assert(
      fc.property(metadata, value => {
        const docs = readBuild(value);
        const layout = findFolderLayout({ build: docs, defaultLanguage: 'en' });
        expect(layout?.original.folder).toBe(docs.languages?.[0].folder);
      }),
      RUNS,
    );
  });

  it('the matcher agrees with a lazy regular expression', () => {
    const units = ['a', 'b', '/'];
    let matched = 0;
    fc.assert(
      fc.property(
        fc.array(textOf(units, 0, 2), { minLength: 1, maxLength: 4 }),
        textOf(units, 0, 12),
        fc.boolean(),
        (literals, middle, fitsEnds) => {
          const text = fitsEnds
            ? literals[0] + middle + literals[literals.length - 1]
            : middle;
          const expected = new RegExp(`^${literals.join('(.+?)')}$`)
            .exec(text)
            ?.slice(1);
          expect(capture(literals, text)).toEqual(expected);
          if (expected) matched++;
        },
      ),
      { ...RUNS, numRuns: 3_000 },
    );
    expect(matched).toBeGreaterThan(300);
  });
});
