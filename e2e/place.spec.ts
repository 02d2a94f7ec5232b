import { expect, Portal, reader, tab, test } from './support/portal';

const PAGE = 'response/';
const text = (portal: Portal, start: string) =>
  portal.content.locator('p', { hasText: start });
const heading = (portal: Portal, name: string) =>
  portal.content.getByRole('heading', { name });
// The status line is a note too, once the page has been compared.
const landingNotice = (portal: Portal) => portal.content.getByRole('note');

/** The texts that lie under the button, in the app or in the docs page. */
function textsUnder(button: Element): string[] {
  const box = button.getBoundingClientRect();
  const docs = document.querySelector(
    '[data-testid=techdocs-native-shadowroot]',
  )!.shadowRoot!;
  const covered: string[] = [];
  for (const root of [document.body, docs]) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const range = document.createRange();
      range.selectNode(node);
      // Code scrolls inside its block, and so ends where that does.
      const end =
        node.parentElement!.closest('pre')?.getBoundingClientRect().right ??
        Infinity;
      const isUnder = [...range.getClientRects()].some(
        ({ left, right, top, bottom }) =>
          Math.min(right, end) > box.left &&
          left < box.right &&
          bottom > box.top &&
          top < box.bottom,
      );
      if (isUnder && !button.contains(node) && node.textContent!.trim())
        covered.push(node.textContent!);
    }
  }
  return covered;
}

for (const [where, at, width] of [
  ['the reader', reader, 1440],
  ['the Docs tab', tab, 1440],
  ['the reader on a phone', reader, 390],
  ['the Docs tab on a phone', tab, 390],
] as const) {
  test.describe(`in ${where}`, () => {
    test.use({ viewport: { width, height: 700 } });

    test('the button stays in view, and covers no text', async ({
      portal,
      page,
    }) => {
      await portal.open(at('incidents', PAGE));
      await portal.scrollTo(heading(portal, 'Roles'));
      const height = await page.evaluate(() => document.body.scrollHeight);
      for (let top = 0; top < height; top += 130) {
        await page.evaluate(y => window.scrollTo(0, y), top);
        await expect(portal.button).toBeInViewport({ ratio: 0.9 });
        expect(await portal.button.evaluate(textsUnder)).toEqual([]);
      }
    });

    test('a switch keeps the paragraph of a moved section, and Back returns', async ({
      portal,
      page,
    }) => {
      await portal.open(at('incidents', PAGE));
      await portal.scrollTo(text(portal, 'Say what does not work'));
      await portal.switchTo('ja');
      await portal.expectAtTop(text(portal, '何が使えないか'));
      const id = await heading(portal, 'お客様への連絡').getAttribute('id');
      await portal.expectAt(at('incidents', `ja/${PAGE}#${id}`));

      await page.goBack();
      await portal.expectAtTop(text(portal, 'Say what does not work'));
    });
  });
}

test('a late image does not move the passage, and the reader still can', async ({
  portal,
  page,
}) => {
  const image = Promise.withResolvers<void>();
  await page.route('**/late.png', async route => {
    await image.promise;
    await route.fulfill({
      contentType: 'image/svg+xml',
      body: '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="500"/>',
    });
  });
  await page.route(`**/incidents/ja/${PAGE}index.html`, async route => {
    const built = await (await route.fetch()).text();
    // Without scroll anchoring, as in Safari.
    const body = built
      .replace('../../timeline.svg', 'late.png')
      .replace('<article', '<article style="overflow-anchor:none"');
    await route.fulfill({ contentType: 'text/html', body });
  });
  await portal.open(reader('incidents', PAGE));
  await page.addStyleTag({ content: '* { overflow-anchor: none }' });
  await portal.scrollTo(heading(portal, 'Roles'));
  await portal.switchTo('ja');
  await portal.expectAtTop(heading(portal, '役割'));
  image.resolve();
  await expect(portal.content.locator('img')).toHaveJSProperty('height', 500);
  await portal.expectAtTop(heading(portal, '役割'));

  await page.mouse.move(700, 400);
  await page.mouse.wheel(0, 200);
  await portal.expectAtTop(heading(portal, '役割'), -200);
});

test('a missing section is named where it would be, with a link to it', async ({
  portal,
  page,
}) => {
  await portal.open(reader('incidents', PAGE));
  await portal.scrollTo(text(portal, 'If a secret may have leaked'));
  await portal.switchTo('ja');
  for (const again of [() => page.reload(), async () => {}]) {
    await portal.expectAtTop(landingNotice(portal), 16);
    await expect(landingNotice(portal)).toContainText(
      '“Revoking keys” is not in this translation yet.',
    );
    await expect(
      landingNotice(portal).locator(
        'xpath=../following-sibling::*[not(@data-translations-added)][1]',
      ),
    ).toContainText('終了');
    await again();
  }
  const link = landingNotice(portal).getByRole('link', {
    name: 'Read it in English',
  });
  await expect(link).toHaveAttribute(
    'href',
    reader('incidents', `${PAGE}#revoking-keys`),
  );
  await link.click();
  await portal.expectAtTop(heading(portal, 'Revoking keys'));
});

test('that notice keeps its place when it is drawn a few frames late', async ({
  portal,
}) => {
  await portal.open(reader('incidents', PAGE));
  await portal.scrollTo(text(portal, 'If a secret may have leaked'));
  await portal.switchTo('ja');
  await portal.expectAtTop(landingNotice(portal), 16);
  await landingNotice(portal).evaluate(async notice => {
    for (const display of ['none', '']) {
      notice.style.display = display;
      // Layout ahead of the frame has the browser scroll to keep the text still, which is not the reader's doing.
      notice.getBoundingClientRect();
      if (display) window.scrollBy(0, 1);
      for (let frame = 0; frame < 3; frame++)
        await new Promise(requestAnimationFrame);
      await new Promise(resolve => setTimeout(resolve));
    }
  });
  await portal.expectAtTop(landingNotice(portal), 16);
});

test('between two translations, that link leads to the original’s section', async ({
  portal,
}) => {
  await portal.open(reader('incidents', `ja/${PAGE}`));
  await portal.scrollTo(heading(portal, '緩和'));
  await portal.switchTo('ar');
  await landingNotice(portal)
    .getByRole('link', { name: 'Read it in English' })
    .click();
  await portal.expectAt(reader('incidents', `${PAGE}#mitigating`));
  await portal.expectAtTop(heading(portal, 'Mitigating'));
});

test('an automatic switch keeps a deep link’s section', async ({
  portal,
  page,
}) => {
  await portal.prefer({ language: 'ja', always: true });
  await page.goto(reader('incidents', `${PAGE}#telling-customers`));
  await portal.expectAtTop(heading(portal, 'お客様への連絡'));
});

test('a reader who has scrolled on from a fragment keeps the later passage', async ({
  portal,
}) => {
  await portal.open(reader('incidents', `${PAGE}#declaring`));
  await portal.expectAtTop(heading(portal, 'Declaring'));
  await portal.scrollTo(heading(portal, 'Mitigating'));
  await portal.switchTo('ja');
  await portal.expectAtTop(heading(portal, '緩和'));
});
