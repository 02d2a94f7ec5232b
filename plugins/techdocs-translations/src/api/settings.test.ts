import { ConfigReader } from '@backstage/config';
import { readSettings } from './settings';

const read = translations =>
  readSettings(
    new ConfigReader({
      techdocs: { translations },
    }),
  );

describe('readSettings', () => {
  it('needs no configuration', () => {
    expect(readSettings(new ConfigReader({}))).toEqual({
      sources: [],
      defaultLanguage: 'en',
      alwaysSwitch: false,
      linkChips: true,
      search: true,
      compare: true,
      problems: [],
    });
  });

  it('reads values as people and environment variables write them', () => {
    expect(
      read({
        sources: [
          ' /api/proxy/a.json',
          ' https://b.example/b.json',
          'https://b.example/b.json',
        ],
        defaultLanguage: 'pt_br',
        alwaysSwitch: 'true',
        linkChips: 'false',
      }),
    ).toEqual({
      sources: ['/api/proxy/a.json', 'https://b.example/b.json'],
      defaultLanguage: 'pt-BR',
      alwaysSwitch: true,
      linkChips: false,
      search: true,
      compare: true,
      problems: [],
    });
  });

  it.each([
    [['sitefiles'], { sitefiles: 'sitefiles/all.yaml' }],
    [['sources', 0], { sources: ['docs.example/all.json'] }],
    [['defaultLanguage'], { defaultLanguage: 'English please' }],
    [['alwaysSwitch'], { alwaysSwitch: 'yes' }],
    // eslint-disable-next-line no-script-url
    [['requestUrl'], { requestUrl: 'javascript:alert(1)' }],
  ])('ignores a bad %j, and says so', (path, translations) => {
    expect(read(translations)).toEqual({
      ...read({}),
      problems: [expect.objectContaining({ severity: 'error', path })],
    });
  });
});
