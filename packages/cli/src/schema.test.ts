import Ajv from 'ajv';
import {
  FIELD_EXAMPLES,
  LIMITS,
  readSitefile,
} from 'backstage-plugin-techdocs-translations-common';
import schema from '../sitefile.schema.json';
import { EN, JA } from './__testUtils__/cli';

const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
const { properties } = schema.definitions.sitefile;

const VALUES = [
  ...Object.values(FIELD_EXAMPLES),
  ...[
    undefined,
    null,
    '',
    ' ',
    3.1,
    true,
    {},
    [],
    [1],
    ['no arrow'],
    'a < b | dot2snake',
    'a > b > c',
  ],
  ...[
    ' pt_br ',
    'english',
    '/docs',
    '//host',
    'HTTP://a.example',
    'https://a.example/?a',
    'ftp://a.example',
  ],
];

describe('sitefile.schema.json', () => {
  it("has the validator's keys and limits", () => {
    expect(Object.keys(properties)).toEqual([
      '$schema',
      ...Object.keys(FIELD_EXAMPLES),
    ]);
    expect({
      sitefiles: schema.then.maxItems,
      rules: properties.rules.maxItems,
      pages: properties.pages.maxItems,
      urlLength: properties.url.maxLength,
    }).toEqual({
      sitefiles: LIMITS.sitefiles,
      rules: LIMITS.rules,
      pages: LIMITS.pages,
      urlLength: LIMITS.urlLength,
    });
  });

  it.each([...Object.keys(FIELD_EXAMPLES), 'unknown'])(
    'agrees with the validator on each value of %s',
    key => {
      const sitefiles = [JA, { ...JA, url: undefined, entity: 'pay' }].flatMap(
        base =>
          VALUES.map(value =>
            JSON.parse(JSON.stringify({ ...base, [key]: value })),
          ),
      );
      expect(sitefiles.filter(sitefile => validate(sitefile))).toEqual(
        sitefiles.filter(
          sitefile => readSitefile(sitefile).problems.length === 0,
        ),
      );
    },
  );

  it('takes a list of sitefiles and includes', () => {
    expect(validate([EN, { $include: 'ja.json' }])).toBe(true);
    expect(validate([EN, { id: 'a' }])).toBe(false);
  });
});
