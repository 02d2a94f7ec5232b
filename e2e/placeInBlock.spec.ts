import { expect, Portal, reader, test } from './support/portal';

const step = ({ content }: Portal, name: string) =>
  content.locator('li', { hasText: name });

test.use({ viewport: { width: 1440, height: 500 } });

test('a switch keeps the item of a long list, and so does Back', async ({
  portal,
  page,
}) => {
  await portal.open(reader('incidents', 'tools/'));
  await portal.scrollTo(step(portal, 'probe-09'));
  await portal.switchTo('ja');
  await portal.expectContent('当番');
  await portal.expectAtTop(step(portal, 'probe-09'));
  await page.goBack();
  await portal.expectContent('On-call');
  await portal.expectAtTop(step(portal, 'probe-09'));
});

test('it keeps the row of a table', async ({ portal }) => {
  const row = portal.content.locator('tr', { hasText: 'SEV2' });
  await portal.open(reader('incidents', 'tools/'));
  await portal.scrollTo(row);
  await portal.switchTo('ja');
  await portal.expectContent('当番');
  await portal.expectAtTop(row);
});

test('it keeps the chosen tab and opened details, as do Back and a reload', async ({
  portal,
  page,
}) => {
  async function expectChoices(passage: string) {
    await portal.expectAtTop(portal.content.getByText(passage));
    await expect(portal.content.getByText('winget')).toBeVisible();
    await expect(portal.content.getByText('HTTPS_PROXY')).toBeVisible();
  }
  await portal.open(reader('incidents', 'tools/'));
  await portal.settle();
  await portal.content.getByText('Windows').click();
  await portal.content.locator('summary').click();
  await portal.scrollTo(portal.content.getByText('as an administrator'));
  await portal.switchTo('ja');
  await expectChoices('管理者として');
  await page.reload();
  await expectChoices('管理者として');
  await page.goBack();
  await expectChoices('as an administrator');
});

test.describe('with sections that the translation lacks', () => {
  const section = (id: string, text: string) =>
    `<h2 id="${id}">${id}</h2>${[1, 2, 3].map(n => `<p>${text} ${id}-${n}</p>`).join('')}`;
  const rest = (text: string) =>
    ['rotation', 'audit', 'end'].map(id => section(id, text)).join('');
  const fold = ({ content }: Portal) =>
    content.getByRole('button', { name: /not in this translation/i });

  test.beforeEach(async ({ portal }) => {
    await portal.backend.editPage(
      'signing',
      'ja/keys/',
      `<h1>鍵</h1>${section('where', '本文')}${rest('本文')}`,
    );
    await portal.backend.editPage(
      'signing',
      'keys/',
      `<h1>Keys</h1>${section('where', 'Text')}${section('revoking', 'Text')}${rest('Text')}`,
    );
    await portal.open(reader('signing', 'ja/keys/'));
  });

  test('a switch at the fold opens its section', async ({ portal, page }) => {
    await portal.scrollTo(fold(portal));
    await portal.switchTo('en');
    await portal.expectAtTop(portal.content.locator('#revoking'), 32);
    await page.goBack();
    await portal.expectAtTop(fold(portal), 32);
  });

  test('one inside the opened fold keeps its paragraph, and Back opens the fold again', async ({
    portal,
    page,
  }) => {
    const passage = portal.content.getByText('Text revoking-2');
    await fold(portal).click();
    await portal.scrollTo(passage);
    await portal.switchTo('en');
    await portal.expectContent('Keys');
    await portal.expectAtTop(passage);
    await page.goBack();
    await portal.expectContent('鍵');
    await portal.expectAtTop(passage);
  });
});
