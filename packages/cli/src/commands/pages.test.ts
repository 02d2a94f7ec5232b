import { once } from 'node:events';
import { createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { EN, JA, project } from '../__testUtils__/cli';

const tags = (tag: string, urls: string[]) =>
  urls.map(url => `<${tag}><loc>${url}</loc></${tag}>`).join('\n');
const sitemap = (...urls: string[]) =>
  `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${tags('url', urls)}</urlset>`;
const index = (...urls: string[]) =>
  `<sitemapindex>${tags('sitemap', urls)}</sitemapindex>`;
const ofJa = (...paths: string[]) =>
  sitemap(...paths.map(path => `${JA.url}/${path}`));

async function fill(files: Record<string, unknown>, ...args: string[]) {
  const { run, read } = project({ 'a.json': JA, ...files });
  const before = read('a.json');
  const result = await run('pages', 'a.json', ...args);
  const after = read('a.json');
  return {
    ...result,
    isUnchanged: after.equals(before),
    saved: JSON.parse(after.toString()),
  };
}

describe('pages', () => {
  const responses = new Map<string, string | Buffer>();
  const server = createServer((request, response) => {
    const body = responses.get(request.url!);
    response.writeHead(body ? 200 : 404).end(body);
  });
  let origin: string;
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  });
  afterAll(() => new Promise(done => server.close(done)));

  it.each<[string, string | Buffer, string[]]>([
    [
      'XML',
      ofJa('b/', '', 'b/index.html', 'q&amp;a?x=1', '&#35373;'),
      ['', '%E8%A8%AD', 'b/', 'q&a'],
    ],
    [
      'other sites too',
      sitemap(`${JA.url}/a`, `${JA.url}panese/b`, `${EN.url}/c`),
      ['a'],
    ],
    ['gzip', gzipSync(ofJa('a')), ['a']],
    ['CDATA', sitemap(`<![CDATA[${JA.url}/a]]>`), ['a']],
    ['plain text', `${JA.url}/a\r\n${JA.url}/b\r\n`, ['a', 'b']],
    [
      'a declared encoding',
      Buffer.from(
        `<?xml version="1.0" encoding="latin1"?>${ofJa('é')}`,
        'latin1',
      ),
      ['%C3%A9'],
    ],
    ['many entities', ofJa(...Array(20_000).fill('a&amp;b')), ['a&b']],
  ])('reads a sitemap with %s', async (_, content, pages) => {
    expect(
      (await fill({ sitemap: content }, '--from', 'sitemap')).saved,
    ).toEqual({ ...JA, pages });
  });

  it('follows an index over HTTP, once for each sitemap', async () => {
    responses.set(
      '/index.xml',
      index(`${origin}/a.xml.gz`, 'b.xml', `${origin}/index.xml`),
    );
    responses.set('/a.xml.gz', gzipSync(ofJa('a')));
    responses.set('/b.xml', ofJa('b'));
    expect(
      (await fill({}, '--from', `${origin}/index.xml`)).saved.pages,
    ).toEqual(['a', 'b']);
  });

  it('takes the sitemaps of an index on disk from beside it', async () => {
    const files = {
      'site/sitemap.xml': index(`${origin}/gone/one.xml`),
      'site/one.xml': ofJa('a'),
    };
    expect(
      (await fill(files, '--from', 'site/sitemap.xml')).saved.pages,
    ).toEqual(['a']);
  });

  it('reads a built folder, and warns when that may be one level too high', async () => {
    const names = [
      'index.html',
      '404.html',
      'a b.html',
      'ja/index.html',
      'a.css',
    ];
    const { saved, stderr } = await fill(
      Object.fromEntries(names.map(name => [`site/${name}`, ''])),
      '--from',
      'site',
    );
    expect(saved.pages).toEqual(['', 'a%20b.html', 'ja/']);
    expect(stderr).toContain('has a folder "ja"');
  });

  it("fills the chosen sitefile only, without its translation's pages", async () => {
    const sitefiles = [{ ...EN, url: 'https://pay.example' }, JA];
    const files = {
      'a.json': sitefiles,
      sitemap: sitemap('https://pay.example/a', `${JA.url}/a`),
    };
    expect(
      (await fill(files, '--from', 'sitemap', '--id', 'pay')).saved,
    ).toEqual([{ ...sitefiles[0], pages: ['a'] }, JA]);
    expect(await fill(files, '--from', 'sitemap')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--id: "pay", "pay-ja"'),
    });
  });

  it('leaves a list that is current as it is written', async () => {
    const files = {
      'a.json': JSON.stringify({ ...JA, pages: ['a', 'b'] }),
      sitemap: ofJa('b', 'a'),
    };
    expect(await fill(files, '--from', 'sitemap')).toMatchObject({
      status: 0,
      isUnchanged: true,
    });
  });

  it.each<[string, () => string | Buffer]>([
    ['status 404', () => ''],
    [
      'gone.xml: The server answered with status 404',
      () => index(`${origin}/b.xml`, `${origin}/gone.xml`),
    ],
    ['not an http(s) address', () => index('file:a.json')],
    [
      'limit of 1,000 sitemaps',
      () => index(...Array.from({ length: 1001 }, (_, i) => `${i}.xml`)),
    ],
    ['cut short', () => ofJa('a', 'b').slice(0, -9)],
    ['gzip data is damaged', () => gzipSync(ofJa('a')).subarray(0, 30)],
    ['DOCTYPE', () => '<!doctype html><title>Sign in</title>'],
    ['its first address is "Noneja/"', () => sitemap('Noneja/')],
    ['limit of 50 MB', () => Buffer.alloc(50 * 2 ** 20 + 1, ' ')],
    ['limit of 50 MB', () => gzipSync(Buffer.alloc(50 * 2 ** 20 + 1, ' '))],
    [
      'limit of 200,000 pages',
      () =>
        Array.from({ length: 200_001 }, (_, i) => `${JA.url}/${i}`).join('\n'),
    ],
  ])('changes nothing on failure: %s', async (cause, content) => {
    responses.set('/b.xml', ofJa('b')).set('/bad.xml', content());
    expect(await fill({}, '--from', `${origin}/bad.xml`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
      isUnchanged: true,
    });
  });

  it('takes a sitemap of the protocol’s 50 MB', async () => {
    const text = `${JA.url}/a\n`.padEnd(50 * 2 ** 20, '\n');
    responses.set('/large.txt', text).set('/large.gz', gzipSync(text));
    for (const name of ['large.txt', 'large.gz'])
      expect(await fill({}, '--from', `${origin}/${name}`)).toMatchObject({
        status: 0,
        isUnchanged: false,
      });
  });
});
