import { readFile } from 'node:fs/promises';
import { expectNoViolations, inContent } from './support/axe';
import { labelOf, mockProvider } from './support/machine';
import { expect, overview, Portal, reader, tab, test } from './support/portal';

// The site "backups" is built with no plugin of ours.
const RESTORE = 'de/restore/';

const marks = ({ content }: Portal) =>
  content.getByRole('button', { name: 'Differs from the original' });
const offer = ({ page }: Portal) =>
  page.getByRole('button', { name: 'Translate by machine' });

for (const [where, at] of Object.entries({ reader, tab })) {
  test(`in the ${where}, each difference is marked and highlighted, for one request`, async ({
    portal,
    page,
  }) => {
    const originals = portal.watchRequests(/backups\/restore\/index\.html/);
    await portal.open(at('backups', RESTORE));
    await portal.settle();
    await expect(portal.notice).toContainText(
      '6 sections differ from the original. 1 section is not translated yet.',
    );
    await expect(marks(portal).locator('xpath=ancestor::h2')).toHaveText([
      /^Der Befehl/,
      /^Das Netzwerk/,
      /^Die Schritte/,
      /^Die Regionen/,
    ]);
    await expect(
      portal.content.getByRole('button', {
        name: '2 sections are not in this translation yet',
      }),
    ).toBeVisible();
    await expect(portal.content.locator('#help button')).toHaveCount(0);

    for (const mark of await marks(portal).all()) await mark.click();
    const highlighted = portal.content
      .getByRole('group')
      .locator('[data-translations-differs]');
    await expect
      .poll(async () =>
        (await highlighted.allTextContents()).join('').replace(/\s/g, ''),
      )
      .toBe(
        'backupsrestoreorders--drain8443theclientWaitforthegreenlight.Asiavault-ap',
      );
    await expectNoViolations(
      page,
      '[role=note]',
      inContent('[data-translations-mark]'),
      inContent('[data-translations-differs]'),
    );

    await portal.notice.getByRole('button', { name: 'Side by side' }).click();
    await expect(portal.content.locator('h1[data-side=other]')).toBeVisible();
    expect(originals).toHaveLength(1);
  });

  test(`in the ${where}, a page that agrees says nothing`, async ({
    portal,
    page,
  }) => {
    const original = page.waitForResponse(/backups\/+index\.html/);
    await portal.open(at('backups', 'de/'));
    await original;
    await portal.settle();
    await expect(portal.notice).toHaveCount(0);
  });
}

test('a copy has its notice, its language and the machine', async ({
  portal,
}) => {
  await mockProvider(portal);
  await portal.open(reader('backups', 'de/retention/'));
  await expect(portal.notice).toContainText('not translated yet');
  await expect(portal.content).toHaveAttribute('lang', 'en');
  await offer(portal).click();
  await portal.expectContent('«Retention»');
  await portal.settle();
  await expect(portal.content).toHaveAttribute('lang', 'de');
  await expect(portal.notice).toHaveText([/^Machine translation/]);
});

test('so has a section that nobody translated', async ({ portal }) => {
  const batches = await mockProvider(portal);
  await portal.open(reader('backups', RESTORE));
  await portal.settle();
  const text = portal.content.getByText('Each team restores');
  await expect(text).toHaveAttribute('lang', 'en');
  await portal.content
    .getByRole('button', { name: 'Not translated yet' })
    .click();
  await offer(portal).click();
  await expect(text).toHaveText(/^«Each/);
  await expect(text).toHaveAttribute('lang', 'de');
  await expect(labelOf(portal)).toHaveCount(1);
  expect(batches.flat()).toHaveLength(1);
});

test('the original that TechDocs shows once more as its translation is not taken for a copy', async ({
  portal,
  page,
}) => {
  const arrival = Promise.withResolvers<void>();
  await page.route(
    '**/billing-fr/invoices/index.html',
    route => arrival.promise.then(() => route.fallback()),
    { times: 1 },
  );
  await portal.open(reader('billing', 'invoices/'));
  const check = page.waitForResponse(/billing-fr\/invoices/);
  await portal.switchTo('fr');
  await check;
  await portal.openMenu();
  await portal.expectContent('Invoices');
  await expect(portal.item('fr')).not.toContainText('Not translated');
  arrival.resolve();
});

test('a work list compares the site, and its CSV has what was found', async ({
  portal,
  page,
}) => {
  const syncs = portal.watchRequests(/\/sync\//);
  await page.goto(overview('backups'));
  await portal.card.getByRole('button', { name: 'Work list' }).click();
  await portal.card.getByRole('button', { name: /^Compare/ }).click();
  await expect(portal.card).toContainText(
    '2 translated (0 current, 1 behind, 1 unchecked), 1 missing',
  );
  const download = page.waitForEvent('download');
  await portal.card.getByRole('button', { name: /CSV/ }).click();
  const csv = await readFile(await (await download).path(), 'utf8');
  expect(csv).toContain(
    '"Restoring a database","differs","Differs: The command\n',
  );
  expect(csv).toContain('"Retention","copy"');
  expect(syncs).toEqual([]);

  await portal.card.getByRole('link', { name: 'Open in the overview' }).click();
  await expect(
    page.getByRole('button', { name: /^66% · Backups/ }),
  ).toBeVisible();
});
