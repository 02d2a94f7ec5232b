import { expectNoViolations, inContent } from './support/axe';
import { expect, overview, reader, tab, test } from './support/portal';

const DETAILS = /techdocs_translations\.json/;

for (const [where, path, changed, next] of [
  ['a language folder', reader('signing', 'ja/keys/'), '保管場所', '更新'],
  ['a linked entity', tab('signing-de', 'schluessel/'), 'Ablage', 'Wechsel'],
]) {
  test(`in ${where}, only the changed section is marked, and the missing one is shown`, async ({
    portal,
  }) => {
    await portal.open(path);
    await expect(portal.notice).toContainText('2 sections');
    const marks = portal.content.getByRole('button', {
      name: 'Reworded',
    });
    await expect(marks.locator('xpath=ancestor::h2')).toHaveText([
      new RegExp(`^${changed}`),
    ]);

    const present = portal.content.getByText('Keep it in Lisbon');
    await expect(present).toHaveCount(0);
    await marks.click();
    await expect(present).toBeVisible();
    await expect(present).toHaveAttribute('lang', 'en');

    const fold = portal.content.getByRole('button', {
      name: 'Revoking · Not in this translation yet',
    });
    await expect(
      fold.locator('xpath=../following-sibling::*[1]'),
    ).toContainText(next);
    await expect(portal.content.getByText('keys revoke')).toHaveCount(0);
    await fold.click();
    await expect(portal.content.getByText('keys revoke')).toBeVisible();
    await expectNoViolations(
      portal.page,
      ...['[data-translations-mark]', '[role=group]'].map(inContent),
    );
  });
}

test('translated file names pair in every direction', async ({ portal }) => {
  await portal.open(reader('signing', 'keys/'));
  await portal.openMenu();
  await expect(portal.item('de')).toContainText('may be out of date');
  await portal.item('fr').click();
  await portal.expectContent('Clés de signature');
  await portal.switchTo('de');
  await portal.expectAt(reader('signing-de', 'schluessel/'));
  await portal.expectContent('Signaturschlüssel');
  await portal.switchTo('en');
  await portal.expectAt(reader('signing', 'keys/'));
});

test('the card counts them, and a linked entity’s outdated page', async ({
  portal,
  page,
}) => {
  await page.goto(overview('signing'));
  const row = (language: string) =>
    portal.card
      .getByRole('listitem')
      .filter({ has: page.locator(`span[lang=${language}]`) });
  await expect(row('fr')).toContainText(
    '2 translated (2 current, 0 behind, 0 unchecked), 0 missing',
  );
  await expect(row('de')).toContainText(
    '2 translated (1 current, 1 behind, 0 unchecked), 0 missing',
  );
});
