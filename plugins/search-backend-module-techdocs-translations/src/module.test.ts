import searchModule from '.';
import { hasPostgres, startPostgres } from './__testUtils__/postgres';
import { startSearch } from './__testUtils__/searchBackend';

const page = (location: string, text: string) => ({
  location,
  title: 'Page',
  text,
});
const filesOf = (...folders: string[]) =>
  folders.flatMap(folder =>
    ['', 'a/', 'b/'].map(path => `${folder}${path}index.html`),
  );
// No two stretches of it are alike, which makes the most words of them.
const HUGE = Array.from(
  { length: 120_000 },
  (_, i) =>
    `${String.fromCharCode(0x4e00 + ((i * i + (i >> 7)) % 20_011))}${i % 200 ? '' : '。'}`,
).join('');

// The translations are model-written.
const SITES = {
  broken: { docs: [page('', 'Grafana, in whatever language')] },
  recorded: {
    metadata: {
      files: filesOf('', 'ja/', 'it/'),
      translations: {
        version: 1,
        pages: ['', 'a/', 'b/'],
        languages: [
          { language: 'en', folder: '' },
          { language: 'ja', folder: 'ja', status: 'ttc' },
          { language: 'it', folder: 'it', status: 'ttt' },
        ],
      },
    },
    docs: [
      page('a/', 'Open Grafana.'),
      page(
        'ja/a/',
        'まずGrafanaでコンテナオーケストレーションシステムの状態を確認します。',
      ),
      page('ja/a/#_1', '内部のロードバランサーを設定します。Grafana'),
      page('ja/b/', 'Open Grafana, said the copy.'),
      page('it/a/', 'Apri Grafana.'),
    ],
  },
  plain: {
    metadata: { files: filesOf('', 'zh/', 'pt/', 'pt-BR/', 'th/') },
    docs: [
      page('zh/a/', '请先安装依赖然后连接数据库。'),
      page('zh/b/', HUGE),
      page('th/a/', 'ขั้นตอนการติดตั้งระบบฐานข้อมูลเชิงสัมพันธ์ใหม่'),
      page('pt/a/', 'Abra o Grafana.'),
      page('pt-BR/a/', 'Acesse o Grafana.'),
    ],
  },
  annotated: {
    annotations: {
      'techdocs-translations/origin': 'plain',
      'techdocs-translations/language': 'no',
    },
    metadata: {},
    docs: [page('a/', 'Åpne Grafana.')],
  },
  described: { metadata: {}, docs: [page('a/', 'Grafana öffnen.')] },
};
const translations = {
  sitefiles: { described: { entity: 'described', language: 'de' } },
};

describe.each(['Lunr', 'PostgreSQL'])('on %s', engine => {
  const isPostgres = engine === 'PostgreSQL';
  const describeIfThere = isPostgres && !hasPostgres ? describe.skip : describe;

  describeIfThere('the module', () => {
    let postgres;
    let backend;
    beforeAll(async () => {
      postgres = isPostgres && startPostgres();
      const database = postgres
        ? postgres.database
        : { client: 'better-sqlite3', connection: ':memory:' };
      backend = await startSearch(
        SITES,
        { database, translations },
        searchModule,
      );
    }, 120_000);
    afterAll(async () => {
      await backend?.stop();
      if (postgres) postgres.stop();
    });

    const listLanguages = async () =>
      (await backend.get('/techdocs-translations/languages')).languages;
    async function search(term: string, wanted?: string) {
      const query = new URLSearchParams({ term });
      const chosen = (await listLanguages()).find(
        ({ language }) => language === wanted,
      );
      if (wanted) query.set('filters[languageFilter]', chosen.value);
      const { results } = await backend.get(`/query?${query}`);
      return results
        .map(({ document }) =>
          document.location.replace('/docs/default/component/', ''),
        )
        .sort();
    }

    it('lists the languages that it has indexed', async () => {
      expect((await listLanguages()).map(({ language }) => language)).toEqual([
        'de',
        'en',
        'it',
        'ja',
        'no',
        'pt',
        'pt-BR',
        'th',
        'zh',
      ]);
    });

    it.each([
      ['en', 'recorded/a/'],
      ['it', 'recorded/it/a/'],
      ['pt', 'plain/pt/a/'],
      ['pt-BR', 'plain/pt-BR/a/'],
      ['no', 'annotated/a/'],
      ['de', 'described/a/'],
    ])(
      'keeps %s, what has no known language, and every other kind',
      async (language, location) => {
        expect(await search('grafana', language)).toEqual(
          ['/tools/grafana', 'broken/', location].sort(),
        );
      },
    );

    it('leaves out a known copy', async () => {
      const found = await search('grafana');
      expect(found).toContain('recorded/ja/a/#_1');
      expect(found).not.toContain('recorded/ja/b/');
    });

    it('asks once for each entity’s metadata, and says where that failed', () => {
      const asked = backend.requests.filter(url => url.includes('/metadata/'));
      expect(asked.map(url => url.split('/').pop())).toEqual(
        Object.keys(SITES),
      );
      expect(
        backend.warnings.filter(text =>
          text.includes('without their languages'),
        ),
      ).toEqual([
        expect.stringMatching(/component:default\/broken.*answered 500/),
      ]);
    });

    if (!isPostgres) return;

    it.each([
      ['ロードバランサー', 'recorded/ja/a/#_1'],
      ['バランサー 設定', 'recorded/ja/a/#_1'],
      ['コンテナオーケストレーションシステム', 'recorded/ja/a/'],
      ['数据库', 'plain/zh/a/'],
      ['ติดตั้ง', 'plain/th/a/'],
      ['ฐานข้อมูลเชิงสัมพันธ์', 'plain/th/a/'],
    ])('finds %s in mid-sentence', async (term, location) => {
      expect(await search(term)).toEqual([location]);
    });
  });
});
