import {
  expectFinished,
  labelOf,
  mockProvider,
  quoted,
  turnOn,
} from './support/machine';
import { expect, Portal, reader, test } from './support/portal';
import { apertium, hasApertium, KEY, withServer } from './support/services';

const PAGE = reader('intranet', 'printing/');

test.use({ locale: 'es-MX' });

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

test('Apertium translates a page through the real proxy', async ({
  portal,
  page,
}) => {
  test.skip(
    !hasApertium(),
    'Apertium is missing: apt-get install apertium-eng-spa',
  );
  test.setTimeout(120_000);
  await withServer(7117, apertium, async received => {
    await portal.configure({
      machineTranslation: [
        { provider: 'libretranslate', proxy: '/libretranslate' },
      ],
    });
    await portal.open(PAGE);
    await portal.settle();
    const before = await skeletonOf(portal);
    await turnOn(portal);
    await expectFinished(portal);

    const { content } = portal;
    await expect(labelOf(portal).getByRole('status')).toHaveText(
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
      received.map(body => new URLSearchParams(body).get('q')).join(),
    ).not.toMatch(/printer add|--paper|Mountain|it\//);

    await content.locator('p > a').click();
    await portal.expectAt(reader('intranet', 'it/'));
    await expect(content).toHaveAttribute('lang', 'es');
  });
});

test('the proxy gives DeepL its key, and opens nothing else of the account', async ({
  portal,
  page,
}) => {
  const features = { tag_handling: {} };
  const languages = ['en', 'es'].map(lang => ({
    lang,
    features,
    usable_as_source: true,
    usable_as_target: true,
  }));
  await withServer(
    7118,
    ({ url, headers }, body) => {
      if (headers.authorization !== `DeepL-Auth-Key ${KEY}`) return [403, {}];
      if (url === '/v3/languages?resource=translate_text')
        return [200, languages];
      if (url !== '/v2/translate') return [418, {}];
      return [
        200,
        {
          translations: JSON.parse(body).text.map(text => ({
            text: quoted(text),
          })),
        },
      ];
    },
    async () => {
      await portal.configure({ machineTranslation: [{ provider: 'deepl' }] });
      await portal.open(PAGE);
      await turnOn(portal);
      await portal.expectContent('«The printers»');
      await expect(labelOf(portal)).toContainText('by DeepL');
      expect(await page.content()).not.toContain(KEY);

      const headers = { authorization: 'Bearer browser-tests' };
      for (const path of ['v2/glossaries', 'v2/translate'])
        expect(
          (
            await page.request.get(`/api/proxy/deepl/${path}`, { headers })
          ).status(),
        ).toBe(404);
      expect(
        (await page.request.post('/api/proxy/deepl/v2/translate')).status(),
      ).toBe(401);
    },
  );
});

/** Runs in the page. No model can be downloaded in a test. */
function installTranslator(): void {
  const create = ({ monitor }) =>
    new Promise(resolve => {
      const target = new EventTarget();
      monitor(target);
      target.dispatchEvent(
        Object.assign(new Event('downloadprogress'), { loaded: 0.25 }),
      );
      const translate = async text => `On device: ${text}`;
      Object.assign(window, { finishDownload: () => resolve({ translate }) });
    });
  Object.assign(window, {
    Translator: { create, availability: async () => 'downloadable' },
  });
}

test('the browser shows its download, and alone gets docs that must stay on the device', async ({
  portal,
  page,
}) => {
  const batches = await mockProvider(portal, undefined, [
    'libretranslate',
    'browser',
  ]);
  await portal.annotate('intranet', { 'machine-translation': 'browser' });
  await page.addInitScript(installTranslator);
  await portal.open(PAGE);
  await turnOn(portal);
  await expect(
    labelOf(portal).getByRole('progressbar', { name: /Downloading/ }),
  ).toHaveAttribute('value', '0.25');
  await page.evaluate('finishDownload()');
  await portal.expectContent('On device: The printers');
  await expect(labelOf(portal)).toContainText('by your browser');
  expect(batches).toEqual([]);
});

test('a browser without a translator gets no button on docs in one language', async ({
  portal,
  page,
}) => {
  await portal.configure({ machineTranslation: ['browser'] });
  await page.addInitScript('delete window.Translator');
  await portal.open(PAGE);
  await portal.settle();
  await expect(portal.button).toHaveCount(0);
});
