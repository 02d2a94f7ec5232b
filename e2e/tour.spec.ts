import { expect, reader, test } from './support/portal';

test('the demo opens on a translated tour', async ({ portal }) => {
  await portal.open('/');
  await portal.expectAt(reader('welcome'));
  await portal.openMenu();
  await portal.expectLanguages(['en', 'es', 'ja']);
  await expect(portal.menu).not.toContainText('out of date');
});

test('the demo does not have WebKit upgrade its plain http', async ({
  request,
}) => {
  const policy = (await request.get('/')).headers()['content-security-policy'];
  expect(policy).toContain('default-src');
  expect(policy).not.toContain('upgrade-insecure-requests');
});

for (const [link, text] of [
  ['The same passage', 'Incident Response'],
  ['Side by side', 'Close'],
  ['Differences', 'Differs from the original'],
  ['Stale sections', 'The original has changed'],
  ['An untranslated copy', 'not translated yet'],
  ['Search', 'ノート PC'],
  ['Machine translation', 'The printers'],
  ['The overview', 'Total'],
  ['The card', 'pages need work'],
  ['Translations outside the portal', 'Payments SDK'],
  ['The address tester', 'Address of a documentation page'],
  ['Mistaken annotations', 'is not a language tag'],
]) {
  test(`the tour leads to “${link}”`, async ({ portal, page }) => {
    await portal.open(reader('welcome'));
    await portal.content.getByRole('link', { name: link, exact: true }).click();
    await expect(page.getByText('A tour of TechDocs')).toHaveCount(0);
    await expect(
      page.getByText(text).filter({ visible: true }).first(),
    ).toBeVisible();
  });
}
