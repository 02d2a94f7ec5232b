import { expect, Portal, reader, tab, test } from './support/portal';

const JAPANESE = 'ja/response/';
const block = (portal: Portal, text: string | RegExp) =>
  portal.content.locator('[data-side]', { hasText: text });

async function expectLevel(
  portal: Portal,
  own: string,
  other: string | RegExp,
) {
  const [a, b] = await portal.boxesOf(block(portal, own), block(portal, other));
  expect(Math.abs(a.y - b.y)).toBeLessThan(2);
  expect(Math.abs(a.x - b.x)).toBeGreaterThanOrEqual(a.width);
}

for (const [where, at] of Object.entries({ reader, tab })) {
  test(`the menu shows the original beside the page in the ${where}, and it stays on`, async ({
    portal,
    page,
  }) => {
    const fetched = portal.watchRequests(/incidents\/response\/index\.html/);
    await portal.open(at('incidents', JAPANESE));
    await portal.scrollTo(
      portal.content.getByRole('heading', { name: '役割' }),
    );
    await portal.openMenu();
    await page.getByRole('menuitemcheckbox', { name: /side by side/ }).click();
    await portal.expectAt(at('incidents', `${JAPANESE}?beside=en`));
    await expectLevel(portal, '何が使えないか', 'Say what does not work');
    await expectLevel(portal, '犯人捜し', 'Name no culprit');
    // The comparison has asked for it too.
    expect(fetched).toHaveLength(1);
    const [gap, lacking] = await portal.boxesOf(
      block(portal, '日本語 has no section “Revoking keys”'),
      block(portal, /^Revoking keys/),
    );
    expect(Math.abs(gap.y - lacking.y)).toBeLessThan(lacking.height);
    expect(gap.x).toBeLessThan(lacking.x);
    await portal.expectAtTop(
      portal.content.getByRole('heading', { name: '役割' }),
    );

    await portal.content.getByRole('link', { name: '概要' }).click();
    await portal.expectAt(at('incidents', 'ja/?beside=en'));
    await expectLevel(portal, '当番はプラットフォーム', 'The platform team');
    await portal.content.getByRole('button', { name: 'Close' }).click();
    await portal.expectAt(at('incidents', 'ja/'));
    await expect(portal.content).not.toContainText('The platform team');
  });
}

test('any other language can be chosen, and a switch to it swaps the sides', async ({
  portal,
}) => {
  await portal.open(reader('incidents', `${JAPANESE}?beside=en`));
  await portal.content.getByLabel('Second language').selectOption('ar');
  await expectLevel(portal, '14 日後', '14 يومًا');
  await expect(block(portal, '14 يومًا')).toHaveAttribute('dir', 'rtl');
  await expect(block(portal, '14 يومًا')).toHaveAttribute('lang', 'ar');
  await expect(
    portal.content.locator('[data-gap][data-side=other]'),
  ).toHaveCount(4);
  await portal.switchTo('ar');
  await portal.expectAt(reader('incidents', 'ar/response/?beside=ja'));
  await expectLevel(portal, '14 يومًا', '14 日後');
});

test('the second page’s image, tabs, admonition and links work', async ({
  portal,
}) => {
  await portal.open(reader('incidents', `${JAPANESE}?beside=en`));
  const other = portal.content.locator('[data-side=other]');
  await expect(other.locator('img')).toHaveJSProperty('naturalWidth', 420);
  await expect(block(portal, 'One change at a time')).toHaveClass(
    /admonition warning/,
  );
  await expect(
    other.getByRole('link', { name: 'status page' }),
  ).toHaveAttribute('target', '_blank');

  await other.getByText('Turn off a flag').click();
  await expect(other.getByText('checkout-v2')).toBeVisible();

  await other.getByRole('link', { name: 'overview' }).click();
  await portal.expectAt(reader('incidents', '?beside=ja'));
});

test('a linked entity is shown too, and nothing in it runs', async ({
  portal,
  page,
}) => {
  const run = `document.title='ran'`;
  await portal.backend.editPage(
    'billing',
    'invoices/',
    `<h1 id="invoices">Invoices</h1><p>Safe text<img src="x" onerror="${run}"><a href="javascript:${run}">a</a></p>
     <script>${run}</script><div><style>p{display:none}</style><iframe src="/"></iframe><form><button>b</button></form></div>`,
  );
  await portal.open(reader('billing-fr', 'invoices/?beside=en'));
  await expect(block(portal, 'Safe text')).toBeVisible();
  await expect(
    portal.content
      .locator('[data-side=other]')
      .locator('script, style, iframe, form, [onerror], [href^=javascript]'),
  ).toHaveCount(0);
  expect(await page.title()).not.toBe('ran');
});

test('on a phone the pairs are stacked', async ({ portal, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await portal.open(reader('incidents', `${JAPANESE}?beside=en`));
  const [own, other] = await portal.boxesOf(
    block(portal, '犯人捜し'),
    block(portal, 'Name no culprit'),
  );
  expect(other.x).toBe(own.x);
  expect(other.top - own.bottom).toBeGreaterThanOrEqual(0);
  expect(other.top - own.bottom).toBeLessThan(40);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
    390,
  );
});
