import { Locator } from '@playwright/test';
import { expectNoViolations, inContent } from './support/axe';
import { expect, Portal, reader, tab, test } from './support/portal';

const TOOLS = 'ja/tools/?beside=en';

const inSide = ({ content }: Portal, side: string, selector: string) =>
  content.locator(
    `[data-side=${side}]:is(${selector}), [data-side=${side}] :is(${selector})`,
  );

async function open(portal: Portal, address = reader('incidents', TOOLS)) {
  await portal.open(address);
  await expect(inSide(portal, 'other', 'h1')).toBeVisible();
  await portal.settle();
}

const topsOf = (all: Locator) =>
  all.evaluateAll(nodes => nodes.map(node => node.getBoundingClientRect().top));

/** The most that two paired elements are apart. */
async function driftOf(portal: Portal, own: string, other = own) {
  const a = await topsOf(inSide(portal, 'own', own));
  const b = await topsOf(inSide(portal, 'other', other));
  expect(a.length).toBeGreaterThan(2);
  expect(b).toHaveLength(a.length);
  return Math.max(...a.map((top, i) => Math.abs(top - b[i])));
}

for (const [where, at] of Object.entries({ reader, tab })) {
  test(`in the ${where}, the navigation stays below the header and inside the window`, async ({
    portal,
    page,
  }) => {
    await open(portal, at('incidents', TOOLS));
    const navigation = page.locator('.md-sidebar--primary');
    const before = (await navigation.boundingBox())!;
    expect(before.y + before.height).toBeLessThanOrEqual(900);
    await page.mouse.move(900, 600);
    await page.mouse.wheel(0, 20_000);
    await expect(inSide(portal, 'other', '.footnote')).toBeInViewport();
    await page.mouse.wheel(0, -20_000);
    await expect.poll(() => navigation.boundingBox()).toEqual(before);
    const [footer, text] = await portal.boxesOf(
      page.locator('.md-footer'),
      portal.content,
    );
    expect(footer.right).toBeLessThanOrEqual(text.left);
  });
}

test('each kind of element looks the same on both sides', async ({
  portal,
}) => {
  await open(portal);
  const kinds =
    'h1 h2 p a code hr table th td blockquote dt dd ol li details summary .admonition .admonition-title .tabbed-labels .task-list-indicator .grid .highlight .md-clipboard .footnote .footnote-ref .headerlink';
  const lookOf = (side: string, kind: string) =>
    inSide(portal, side, kind)
      .first()
      .evaluate(node => {
        const style = getComputedStyle(node);
        const names =
          'display color background-color border padding margin font-size font-weight text-decoration overflow';
        return names
          .split(' ')
          .map(name => `${name}: ${style.getPropertyValue(name)}`);
      });
  for (const kind of kinds.split(' '))
    expect(await lookOf('other', kind), kind).toEqual(
      await lookOf('own', kind),
    );
  await expectNoViolations(
    portal.page,
    inContent('[data-column-heads]'),
    inContent('.md-clipboard'),
  );
});

test('a wide table scrolls, code is copied, and a footnote is reached', async ({
  portal,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read']);
  await open(portal);
  const cell = inSide(portal, 'other', 'td').getByText('Compulsory');
  await cell.scrollIntoViewIfNeeded();
  await expect(cell).toBeInViewport({ ratio: 0.9 });

  await inSide(portal, 'other', '.md-clipboard').first().click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^sudo apt install pager-tools\s*$/,
  );

  await inSide(portal, 'other', '.footnote-ref').click();
  await expect(
    portal.content.getByText('keeps the list of shifts'),
  ).toBeInViewport();
  await portal.expectAt(reader('incidents', TOOLS));
});

test('items and rows are level, at any width', async ({ portal, page }) => {
  await open(portal);
  for (const width of [1440, 1000, 1900]) {
    await page.setViewportSize({ width, height: 900 });
    for (const parts of ['ol > li', 'table:not([class]) tr'])
      await expect.poll(() => driftOf(portal, parts)).toBeLessThan(2);
  }
});

test('so are nested items, and those after one that a side lacks', async ({
  portal,
}) => {
  const item = (n: number, text: string) =>
    `<li><p><code>key_${n}</code> ${text}</p><ul><li><code>a_${n}</code> ${text}</li><li><code>b_${n}</code></li></ul></li>`;
  const list = (numbers: number[], text: string) =>
    `<h1>Keys</h1><ul>${numbers.map(n => item(n, text)).join('')}</ul>`;
  await portal.backend.editPage(
    'incidents',
    'ja/tools/',
    list([1, 3, 4], '短い'),
  );
  await portal.backend.editPage(
    'incidents',
    'tools/',
    list([1, 2, 3, 4], 'Many words. '.repeat(12)),
  );
  await open(portal);
  await expect
    .poll(() =>
      driftOf(
        portal,
        'li',
        'li:not([data-side] > :nth-child(2), [data-side] > :nth-child(2) *)',
      ),
    )
    .toBeLessThan(2);
});

test('so is a heading that follows another', async ({ portal }) => {
  const section = (n: number, text: string) =>
    `<h2 id="v${n}">v${n}</h2><h3 id="a${n}">${text}</h3><p>${text}</p>`;
  const write = (text: string) =>
    `<h1>${text}</h1>${[1, 2, 3].map(n => section(n, text)).join('')}`;
  await portal.backend.editPage('incidents', 'ja/tools/', write('変更点'));
  await portal.backend.editPage('incidents', 'tools/', write('Changes'));
  await open(portal);
  await expect.poll(() => driftOf(portal, 'h3')).toBeLessThan(2);
});

test('paired tabs switch together, and details open together', async ({
  portal,
}) => {
  await open(portal);
  const shown = (text: string) =>
    portal.content.getByText(text).filter({ visible: true });
  await inSide(portal, 'other', 'label').getByText('Windows').click();
  await expect(shown('winget')).toHaveCount(2);
  await inSide(portal, 'own', 'label').getByText('Linux').click();
  await expect(shown('winget')).toHaveCount(0);
  await inSide(portal, 'own', 'summary').click();
  await expect(shown('HTTPS_PROXY')).toHaveCount(2);
});

test('the icon to edit the page shares the row of the columns’ names', async ({
  portal,
}) => {
  await open(portal, reader('signing', 'fr/cles/?beside=en'));
  const [icon, heads] = await portal.boxesOf(
    portal.content.getByTitle('Edit this page'),
    portal.content.getByRole('group'),
  );
  expect(icon.top).toBeGreaterThanOrEqual(heads.top);
  expect(icon.bottom).toBeLessThanOrEqual(heads.bottom);
});

test('a diagram that another addon draws stays in its column, beside its partner’s source', async ({
  portal,
}) => {
  await open(portal);
  const [own, other] = ['own', 'other'].map(side =>
    inSide(portal, side, '.highlight').filter({ hasText: 'graph LR' }),
  );
  // As the Mermaid addon does.
  await own.evaluate(source => {
    source.insertAdjacentHTML('afterend', '<div class="drawn">Drawn</div>');
    source.style.display = 'none';
  });
  const [drawn, source] = await portal.boxesOf(
    portal.content.locator('.drawn'),
    other,
  );
  expect(drawn.top).toBe(source.top);
  expect(drawn.right).toBeLessThan(source.left);
});
