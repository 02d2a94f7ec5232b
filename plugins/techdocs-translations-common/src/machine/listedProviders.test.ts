import { readListedProviders } from './listedProviders';

describe('the option machineTranslation', () => {
  it('is read as people write it', () => {
    expect(
      readListedProviders([
        'browser',
        { provider: 'deepl' },
        { provider: 'libretranslate', proxy: '/api/proxy/mt/libre/' },
        { provider: 'in-house', proxy: 'mt' },
      ]),
    ).toEqual({
      providers: [
        { provider: 'browser', proxy: '/browser' },
        { provider: 'deepl', proxy: '/deepl' },
        { provider: 'libretranslate', proxy: '/mt/libre' },
        { provider: 'in-house', proxy: '/mt' },
      ],
      problems: [],
    });
  });

  it.each([
    [{ provider: 'DeepL' }, ['provider'], 'Did you mean "deepl"?'],
    [{ provider: 'in-house' }, ['provider'], 'machineTranslationApiRef'],
    [{ proxy: '/deepl' }, [], 'provider: browser'],
    [
      { provider: 'deepl', proxy: 'https://a.example' },
      ['proxy'],
      'proxy.endpoints',
    ],
    [{ provider: 'deepl', proxy: '/../catalog' }, ['proxy'], 'proxy.endpoints'],
  ])(
    'loses only the entry %j, and says how to mend it',
    (entry, path, remedy) => {
      const { providers, problems } = readListedProviders(
        [entry, 'browser'],
        [],
      );
      expect(providers).toMatchObject([{ provider: 'browser' }]);
      expect(problems).toMatchObject([
        {
          severity: 'error',
          path: ['machineTranslation', 0, ...path],
          remedy: expect.stringContaining(remedy),
        },
      ]);
    },
  );

  it('warns of an API key, without repeating it', () => {
    const { problems } = readListedProviders([
      { provider: 'deepl', apiKey: 's3cret' },
    ]);
    expect(problems).toMatchObject([
      { path: ['machineTranslation', 0, 'apiKey'] },
    ]);
    expect(JSON.stringify(problems)).not.toContain('s3cret');
  });

  it.each([[true], ['browser'], [{ provider: 'browser' }]])(
    'must be a list, not %j',
    value => {
      expect(readListedProviders(value)).toMatchObject({
        providers: [],
        problems: [{ path: ['machineTranslation'] }],
      });
    },
  );
});
