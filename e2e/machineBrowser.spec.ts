import { labelOf, mockProvider, turnOn } from './support/machine';
import { expect, reader, test } from './support/portal';

const PAGE = reader('intranet', 'printing/');

test.use({ locale: 'es-MX' });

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
  await portal.backend.annotate('intranet', {
    'machine-translation': 'browser',
  });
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

for (const [providers, outcome] of [
  [['browser'], 'could not download the language'],
  [['browser', 'libretranslate'], 'by LibreTranslate'],
] as const)
  test(`a download that never ends is given up, among ${providers}`, async ({
    portal,
    page,
  }) => {
    await mockProvider(portal, undefined, [...providers]);
    await page.addInitScript(installTranslator);
    await page.clock.install();
    await portal.open(PAGE);
    await turnOn(portal);
    await expect(labelOf(portal)).toContainText('Downloading');
    await page.clock.fastForward(20_000);
    await expect(labelOf(portal)).toContainText(outcome);
    await expect(labelOf(portal).getByRole('progressbar')).toHaveCount(0);
  });
