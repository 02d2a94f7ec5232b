import { expect, reader, tab, test } from './support/portal';

test('entities that name their origin, from either side and between siblings', async ({
  portal,
}) => {
  await portal.open(reader('billing', 'invoices/'));
  await portal.openMenu();
  await portal.expectLanguages(['en', 'de', 'es', 'fr']);
  await expect(portal.item('de')).toContainText('owned by localization');
  await expect(portal.item('fr')).not.toContainText('owned by');
  await portal.item('de').click();
  await portal.expectContent('Rechnungen');
  await portal.switchTo('fr');
  await portal.expectContent('Factures');
  await portal.switchTo('en');
  await portal.expectAt(reader('billing', 'invoices/'));
});

test('a translation in a folder of another entity’s docs', async ({
  portal,
}) => {
  await portal.open(reader('madrid-office', 'facturacion/invoices/'));
  await portal.switchTo('en');
  await portal.expectAt(reader('billing', 'invoices/'));

  await portal.open(tab('billing', 'invoices/'));
  await portal.switchTo('es');
  await portal.expectAt(tab('billing-es', 'facturacion/invoices/'));
  await portal.expectContent('Facturas');
  await portal.switchTo('fr');
  await portal.expectAt(tab('billing-fr', 'invoices/'));
});

test('language folders are detected, and the navigation shows one language', async ({
  portal,
  page,
}) => {
  const navigation = page.locator('.md-nav--primary');
  await portal.open(reader('onboarding', 'training/'));
  await expect(navigation).toHaveText(
    /^Onboarding\s+Welcome\s+Accounts\s+Laptop\s+Training$/,
    { useInnerText: true },
  );
  await expect(page.locator('.md-footer__link--next')).toBeHidden();
  await portal.openMenu();
  await portal.expectLanguages(['en', 'ja', 'pt-BR', 'zh-CN']);

  await portal.item('ja').click();
  await portal.expectContent('ようこそ');
  await expect(navigation).not.toContainText(/Welcome|Zh|Pt/, {
    useInnerText: true,
  });
  await expect(page.locator('.md-footer__link--prev')).toBeHidden();
  await page.locator('.md-footer__link--next').click();
  await portal.expectAt(reader('onboarding', 'ja/accounts/'));
});

test('the annotation names the folders, the original’s among them', async ({
  portal,
}) => {
  await portal.open(reader('security'));
  await expect(portal.button).toHaveText('Language');
  await portal.switchTo('en');
  await portal.expectAt(reader('security', 'en/'));
  await portal.open(reader('security', 'en/passwords/'));
  await portal.switchTo('zh-Hant');
  await portal.expectAt(reader('security', 'tw/passwords/'));
});

test('an original both at the root and in its folder is listed once', async ({
  portal,
}) => {
  await portal.open(reader('travel', 'en/expenses/'));
  await portal.openMenu();
  await portal.expectLanguages(['en', 'zh-Hant']);
  await expect(portal.item('en')).toHaveAttribute('aria-current', 'true');
  await portal.item('zh-Hant').click();
  await portal.expectContent('費用');
  await portal.switchTo('en');
  await portal.expectAt(reader('travel', 'expenses/'));
});

test('a language folder in each section', async ({ portal, page }) => {
  await portal.open(reader('sensor-kit', 'more/firmware/'));
  await portal.switchTo('en');
  await portal.expectAt(reader('sensor-kit', 'more/en/firmware/'));
  await portal.expectContent('Firmware');
  await page.locator('.md-footer__link--next').click();
  await portal.expectAt(reader('sensor-kit', 'start/en/'));
});

test('mkdocs-static-i18n with suffixes', async ({ portal, page }) => {
  await portal.open(reader('runbooks', 'restore/'));
  await portal.openMenu();
  await expect(portal.item('fr')).toContainText('may be out of date');
  await expect(portal.item('ar')).toContainText(
    'Not translated yet · shows the original text',
  );
  await expect(portal.item('de')).toHaveAttribute(
    'href',
    'https://docs.example.org/runbooks',
  );
  await portal.item('fr').click();
  await expect(page.getByRole('heading', { name: 'Procédures' })).toBeVisible();
  await portal.switchTo('en');
  await expect(page.getByRole('heading', { name: 'Runbooks' })).toBeVisible();
});

test('mkdocs-static-i18n with folders, and a page in one language only', async ({
  portal,
}) => {
  await portal.open(tab('design-system', 'buttons/'));
  await portal.switchTo('ko');
  await portal.expectAt(tab('design-system', 'ko/buttons/'));
  await portal.open(reader('design-system', 'ko/hangul/'));
  await portal.openMenu();
  await expect(portal.item('en')).toContainText(
    'No such page · opens the home page',
  );
});
