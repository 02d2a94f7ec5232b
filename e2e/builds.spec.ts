import { Page } from '@playwright/test';
import { metadataOf } from './support/Backend';
import { expect, reader, tab, test } from './support/portal';

/** Holds the sync of some docs open, as a build does. Until it ends, their metadata is what `before` makes of it. */
async function startBuild(
  page: Page,
  name: string,
  before: (metadata) => object,
) {
  const end = Promise.withResolvers<void>();
  let isBuilt = false;
  await page.route(metadataOf(name), async route =>
    isBuilt
      ? route.continue()
      : route.fulfill(before(await (await route.fetch()).json())),
  );
  await page.route(`**/sync/default/component/${name}`, async route => {
    await end.promise;
    isBuilt = true;
    await route.fulfill({
      contentType: 'text/event-stream',
      body: 'event: log\ndata: "Step 1 of 3: Preparing docs"\n\nevent: finish\ndata: {"updated":true}\n\n',
    });
  });
  return end.resolve;
}

test('the first visitor gets the switcher when the first build ends', async ({
  portal,
  page,
}) => {
  const finish = await startBuild(page, 'onboarding', () => ({
    status: 404,
    json: {},
  }));
  await portal.open(reader('onboarding'));
  await expect(portal.button).toHaveCount(0);
  finish();
  await portal.switchTo('ja');
  await portal.expectContent('ようこそ');
});

test('statuses and the card follow a later build', async ({ portal, page }) => {
  const finish = await startBuild(page, 'runbooks', metadata => {
    metadata.translations.languages.find(
      ({ folder }) => folder === 'fr',
    ).status = 'tttt';
    return { json: { ...metadata, build_timestamp: 1 } };
  });
  await portal.open(tab('runbooks', 'fr/restore/'));
  await expect(portal.button).toBeVisible();
  await expect(portal.notice).toHaveCount(0);
  await page
    .getByRole('link', { name: 'Overview' })
    .or(page.getByRole('tab', { name: 'Overview' }))
    .click();
  await expect(portal.card).toContainText('4 translated (4 current, 0 behind');

  finish();
  await expect(portal.card).toContainText('3 translated (2 current, 1 behind');
  await page.goBack();
  await expect(portal.notice).toContainText('The original has changed');
});
