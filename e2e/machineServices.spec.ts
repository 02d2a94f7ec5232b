import { readFileSync } from 'node:fs';
import { request as send } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expectFinished, labelOf, quoted, turnOn } from './support/machine';
import { expect, Portal, reader, test } from './support/portal';
import {
  DEEPL,
  hasApertium,
  LIBRETRANSLATE,
  withLibreTranslate,
  withServer,
} from './support/services';

// The proxy has one address for each service, so these tests take turns.
test.describe.configure({ mode: 'default' });
test.use({ locale: 'es-MX' });

const PAGE = reader('intranet', 'printing/');

test.describe('the manual’s proxy settings', () => {
  const ENDPOINTS = [
    ['POST', '/deepl/v2/translate', DEEPL, '/v2/translate'],
    [
      'GET',
      '/deepl/v3/languages',
      DEEPL,
      '/v3/languages?resource=translate_text',
    ],
    [
      'POST',
      '/libretranslate/translate',
      LIBRETRANSLATE,
      `/translate?api_key=${LIBRETRANSLATE.key}`,
    ],
    ['GET', '/libretranslate/languages', LIBRETRANSLATE, '/languages'],
  ] as const;
  const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'];
  const SIGNED_IN = { authorization: 'Bearer browser-tests' };

  /** Sends a path just as it is written, which `fetch` would tidy. */
  function ask(method: string, path: string, headers: object = SIGNED_IN) {
    const { hostname, port } = new URL(test.info().project.use.baseURL!);
    return new Promise<{ status; headers; body }>((resolve, reject) => {
      send({ hostname, port, method, headers, path: `/api/proxy${path}` })
        .on('response', async response =>
          resolve({
            status: response.statusCode,
            headers: response.headers,
            body: await text(response),
          }),
        )
        .on('error', reject)
        .end();
    });
  }

  for (const [method, endpoint, { port, key }, target] of ENDPOINTS) {
    const [, service] = endpoint.split('/');
    const otherPaths = [
      `${endpoint}/${service}/v2/glossaries`,
      `${endpoint}/../../v2/glossaries`,
      `${endpoint}/%2e%2e/metrics`,
      `${endpoint}?api_key=mine&next=/${service}/v2/usage`,
      `${endpoint}_file`,
      `/${service}/v2/glossaries`,
      `/${service}/metrics`,
      `/${service}/`,
    ];

    test(`let ${endpoint} reach one path of the service, by one method`, async () => {
      const reached = new Set<string>();
      await withServer(
        port,
        request => {
          reached.add(`${request.method} ${request.url}`);
          return [200, {}];
        },
        async () => {
          expect((await ask(method, endpoint, {})).status).toBe(401);
          expect(reached.size).toBe(0);
          for (const path of [endpoint, ...otherPaths])
            for (const other of METHODS) await ask(other, path);
        },
      );
      expect([...reached]).toEqual([`${method} ${target}`]);
    });

    test(`keep the key from the reader and the log when ${endpoint} is down`, async () => {
      const answer = await ask(method, endpoint);
      expect(answer.status).toBe(504);
      expect(JSON.stringify(answer)).not.toContain(key);

      const log = () =>
        readFileSync(join(__dirname, '../.toolchain/backend-7107.log'), 'utf8');
      const [path] = target.split('?');
      await expect.poll(log).toContain(` to http://127.0.0.1:${port}${path}`);
      expect(log()).not.toContain(key);
    });

    if (method === 'POST')
      test(`pass on the Retry-After of ${endpoint}`, () =>
        withServer(
          port,
          () => [429, {}, { 'retry-after': '7' }],
          async () =>
            expect((await ask(method, endpoint)).headers).toHaveProperty(
              'retry-after',
              '7',
            ),
        ));
  }
});

/** All that a translation must leave as it is. */
const skeletonOf = ({ content }: Portal) =>
  content
    .locator('a, [id], code, strong, em, li, td, [translate=no]')
    .evaluateAll(all =>
      all
        .filter(element => !element.closest('[role=note]'))
        .map(element =>
          [
            element.localName,
            element.id,
            element.getAttribute('href'),
            element.matches('code, [translate=no]') && element.textContent,
          ].join(' '),
        )
        .sort(),
    );

test.describe('the real LibreTranslate', () => {
  test.skip(
    !hasApertium(),
    'Apertium is missing: apt-get install apertium-eng-spa',
  );
  test.beforeEach(({ portal }) => {
    test.setTimeout(180_000);
    return portal.configure({ machineTranslation: ['libretranslate'] });
  });

  test('translates a page, and its engine is given whole sentences', ({
    portal,
    page,
  }) =>
    withLibreTranslate({}, async given => {
      const requests = portal.watchRequests(/libretranslate\/translate/);
      await portal.open(PAGE);
      await portal.settle();
      const before = await skeletonOf(portal);
      await turnOn(portal);
      await expectFinished(portal);

      const { content } = portal;
      await expect(labelOf(portal).locator('[aria-live]')).toHaveText(
        'Machine translation into Español by LibreTranslate. It may contain mistakes.',
      );
      await expect(content).toHaveAttribute('lang', 'es');
      for (const [selector, words] of [
        ['h1', /impresoras/],
        ['p > strong', /problema grande/],
        ['li li em', /roja/],
        ['.admonition', /muy caliente/],
        ['th', /Precio de una página/],
        ['p > a', /personas.*ordenadores/],
      ] as const)
        await expect(
          content.locator(selector).filter({ hasText: words }),
        ).toHaveCount(1);
      await expect(page.locator('.md-sidebar--secondary')).toContainText(
        'Precios',
      );
      expect(await skeletonOf(portal)).toEqual(before);
      expect(
        given
          .filter(each =>
            /people|problem|printer is slow|Write|paper comes/.test(each),
          )
          .sort(),
      ).toEqual([
        'Our paper comes from X1 every week.',
        'The [X1 red] printer is slow.',
        'The printers are on the second floor. Ask [X1 the people who help with computers] if you have a [X2 big problem].',
        'The printers are on the second floor. Ask the people who help with computers if you have a big problem.',
        'The red printer is slow.',
        'Write X1 and then the name.',
      ]);
      expect(given.join()).not.toMatch(/printer add|--paper|Mountain|it\//);
      expect(requests.length).toBeLessThanOrEqual(2);

      await content.locator('p > a').click();
      await portal.expectAt(reader('intranet', 'it/'));
      await expect(content).toHaveAttribute('lang', 'es');
    }));

  test('keeps a negation and the prose’s own tags, within a limit of characters', ({
    portal,
  }) =>
    withLibreTranslate({ options: ['--char-limit=70'] }, async given => {
      await portal.backend.editPage(
        'intranet',
        '',
        `<h1>Data</h1>
        <p>Do <strong>not</strong> delete the <code>prod</code> database.</p>
        <p>Write &lt;span&gt; in &lt;your folder&gt; as &amp;lt;span&amp;gt;.</p>`,
      );
      await portal.open(reader('intranet'));
      await turnOn(portal);
      await expectFinished(portal);
      expect(given).toContain('Do not delete the X2 database.');
      await expect(portal.content.locator('p')).toHaveText([
        'No elimina el prod base de datos.',
        'Escribe <span> en <your folder> como &lt;span&gt;.',
      ]);
      await expect(portal.content.locator('p > strong')).toHaveText('No');
    }));

  test('is left alone once it has refused, and the reader is told why', ({
    portal,
    page,
  }) =>
    withLibreTranslate({ requestsAMinute: 1 }, async () => {
      const statuses: number[] = [];
      page.on('response', response => {
        if (response.url().endsWith('/translate'))
          statuses.push(response.status());
      });
      await page.clock.install();
      // Apertium starts anew for each line, and the minute is a real one.
      await portal.backend.editPage(
        'intranet',
        'printing/',
        '<h1>The printers</h1><p><a href="../it/">Help</a></p>',
      );
      await portal.open(PAGE);
      await turnOn(portal);
      await portal.expectContent(/impresoras/);
      await portal.content.locator('p > a').click();
      await expect(labelOf(portal)).toContainText('busy. Waiting to go on');
      await page.clock.fastForward(30_000);
      await labelOf(portal).getByRole('button', { name: 'Cancel' }).click();
      await turnOn(portal);
      await expect(labelOf(portal)).toContainText('busy. Waiting to go on');
      expect(statuses).toEqual([200, 429]);
    }));
});

test('DeepL gets its key from the proxy', async ({ portal, page }) => {
  const languages = ['en', 'es'].map(lang => ({
    lang,
    features: { tag_handling: {} },
    usable_as_source: true,
    usable_as_target: true,
  }));
  const translate = (body: string) =>
    JSON.parse(body).text.map(each => ({ text: quoted(each) }));
  await withServer(
    DEEPL.port,
    ({ method, headers }, body) => {
      if (headers.authorization !== `DeepL-Auth-Key ${DEEPL.key}`)
        return [403, {}];
      return [
        200,
        method === 'GET' ? languages : { translations: translate(body) },
      ];
    },
    async () => {
      await portal.configure({ machineTranslation: [{ provider: 'deepl' }] });
      await portal.open(PAGE);
      await turnOn(portal);
      await portal.expectContent('«The printers»');
      await expect(labelOf(portal)).toContainText('by DeepL');
      expect(await page.content()).not.toContain(DEEPL.key);
    },
  );
});
