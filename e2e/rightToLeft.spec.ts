import { Locator } from '@playwright/test';
import { expect, reader, test } from './support/portal';

/** How far right the first character of an element's text is drawn, and the last. */
const endsOf = (element: Locator) =>
  element.evaluate(node => {
    const texts = document.createTreeWalker(node, NodeFilter.SHOW_TEXT);
    const text = texts.nextNode() as Text;
    return [0, text.length - 1].map(at => {
      const range = new Range();
      range.setStart(text, at);
      range.setEnd(text, at + 1);
      return range.getBoundingClientRect().x;
    });
  });

const styleOf = (element: Locator, property: string, pseudo?: string) =>
  element
    .first()
    .evaluate(
      (node, [name, part]) =>
        parseFloat(getComputedStyle(node, part).getPropertyValue(name!)),
      [property, pseudo],
    );

test('the page is marked up as such, and no sidebar covers it', async ({
  portal,
  page,
}) => {
  await portal.open(reader('runbooks', 'ar/failover/'));
  await expect(portal.content).toHaveAttribute('dir', 'rtl');
  await expect(portal.content).toHaveAttribute('lang', 'ar');
  const [navigation, text] = await portal.boxesOf(
    page.locator('.md-sidebar--primary'),
    portal.content,
  );
  expect(navigation.right).toBeLessThanOrEqual(text.left);
});

for (const [where, address, side] of [
  ['in a page', 'ar/tools/', '*'],
  [
    'beside one that reads left to right',
    'tools/?beside=ar',
    '[data-side=other]',
  ],
]) {
  test(`${where}, code and English read as written, and the rest is mirrored`, async ({
    portal,
  }) => {
    await portal.open(reader('incidents', address));
    await portal.settle();
    const part = (selector: string) =>
      portal.content.locator(
        `:scope > ${side}:is(${selector}), :scope > ${side} :is(${selector})`,
      );

    for (const text of ['--dry-run', 'The next person runs the same checks.']) {
      const [first, last] = await endsOf(
        part('p, code').getByText(text, { exact: true }),
      );
      expect(first).toBeLessThan(last);
    }
    const code = part('pre > code').filter({ hasText: 'sudo' });
    expect(
      (await endsOf(code))[0] - (await code.boundingBox())!.x,
    ).toBeLessThan(30);

    expect(await styleOf(part('blockquote'), 'border-left-width')).toBe(0);
    expect(
      await styleOf(part('blockquote'), 'border-right-width'),
    ).toBeGreaterThan(0);
    expect(await styleOf(part('ol > li'), 'margin-right')).toBeGreaterThan(10);
    expect(
      await styleOf(part('.task-list-indicator'), 'right', '::before'),
    ).toBeLessThan(0);
    for (const title of ['.admonition-title', 'summary'])
      expect(await styleOf(part(title), 'right', '::before')).toBeLessThan(20);
  });
}

test('the English beside it is not mirrored', async ({ portal }) => {
  await portal.open(reader('incidents', 'ar/tools/?beside=en'));
  await portal.settle();
  const quotation = portal.content.locator('blockquote[data-side=other]');
  expect(await styleOf(quotation, 'border-left-width')).toBeGreaterThan(0);
  expect(await styleOf(quotation, 'border-right-width')).toBe(0);
});
