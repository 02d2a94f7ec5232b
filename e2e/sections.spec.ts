import { expect, Portal, reader, tab, test } from './support/portal';

async function expectAtSection(portal: Portal, path: string, heading: string) {
  const element = portal.content.getByRole('heading', { name: heading });
  await expect(element).toBeInViewport();
  await portal.expectAt(`${path}#${await element.getAttribute('id')}`);
}

for (const [where, at] of [
  ['reader', reader],
  ['Docs tab', tab],
] as const) {
  test(`a click in the contents, then a switch, keeps the section in the ${where}`, async ({
    portal,
    page,
  }) => {
    await portal.open(at('handbook', 'guide/install/'));
    await portal.clickInContents('Usage');
    const fetched = portal.watchRequests(/index\.html$/);
    await portal.switchTo('ja');
    await expectAtSection(
      portal,
      at('handbook-ja', 'guide/install/'),
      '使い方',
    );
    await expect(portal.content.locator('h1')).not.toBeInViewport();
    expect(fetched.filter(url => url.includes('handbook-ja'))).toHaveLength(1);

    await portal.switchTo('en');
    await expectAtSection(portal, at('handbook', 'guide/install/'), 'Usage');
    await page.goBack();
    await expectAtSection(
      portal,
      at('handbook-ja', 'guide/install/'),
      '使い方',
    );
  });
}

test('a translation that is slow to arrive still opens at the section', async ({
  portal,
  page,
}) => {
  const answer = Promise.withResolvers<void>();
  await page.route('**/handbook-ja/guide/install/index.html', route =>
    answer.promise.then(() => route.continue()),
  );
  await portal.open(reader('handbook', 'guide/install/#usage'));
  await portal.switchTo('ja');
  await expect(portal.button).toContainText('日本語');
  answer.resolve();
  await expectAtSection(
    portal,
    reader('handbook-ja', 'guide/install/'),
    '使い方',
  );
});

test('anchors that are not ASCII, both ways', async ({ portal, page }) => {
  await page.setViewportSize({ width: 1440, height: 420 });
  await portal.open(reader('runbooks', 'failover/#steps'));
  await portal.switchTo('ar');
  await expectAtSection(portal, reader('runbooks', 'ar/failover/'), 'الخطوات');
  await portal.switchTo('fr');
  await expectAtSection(portal, reader('runbooks', 'fr/failover/'), 'Étapes');
  await page.reload();
  await expectAtSection(portal, reader('runbooks', 'fr/failover/'), 'Étapes');
});

test('a section that the translation lacks leads to no wrong one', async ({
  portal,
  page,
}) => {
  await portal.open(reader('handbook', 'guide/on-call/#handover'));
  await portal.switchTo('ja');
  await portal.expectContent('当番');
  await expect(portal.content.getByRole('note')).toContainText(
    '“Handover” is not in',
  );
  await page.waitForLoadState('networkidle');
  await portal.expectAt(reader('handbook-ja', 'guide/toban/'));
});

function section(level: number, id: string, code = ''): string {
  const permalink = `<a class="headerlink" href="#${id}">¶</a>`;
  return `<h${level} id="${id}">${id}${permalink}</h${level}><pre>${code}</pre>${'<p>text</p>'.repeat(30)}`;
}

test('a heading whose id TechDocs removes is still found', async ({
  portal,
}) => {
  const path = 'guide/install/';
  await portal.backend.editPage(
    'handbook',
    path,
    section(1, 't') + section(2, 'run') + section(2, 'remove'),
  );
  await portal.backend.editPage(
    'handbook-ja',
    path,
    section(1, '_1') + section(2, '_2') + section(2, '_3'),
  );
  await portal.open(reader('handbook-ja', `${path}#_3`));
  await portal.switchTo('en');
  await portal.expectAt(reader('handbook', `${path}#remove`));
  await expect(
    portal.content.getByRole('heading', { name: 'remove' }),
  ).toBeInViewport();
  await portal.switchTo('ja');
  await portal.expectAt(reader('handbook-ja', `${path}#_3`));
});

test('an id that means another section there is not followed', async ({
  portal,
  page,
}) => {
  const path = 'guide/install/';
  const outline = (title: string, ...commands: string[]) =>
    section(1, title) +
    commands
      .map(
        (command, n) =>
          section(2, `${title}-${n}`, command) +
          section(3, n ? `example_${n}` : 'example', `${command} --now`),
      )
      .join('');
  await portal.backend.editPage(
    'handbook',
    path,
    outline('title', 'create', 'delete', 'list'),
  );
  await portal.backend.editPage(
    'handbook-ja',
    path,
    outline('dai', 'delete', 'list'),
  );
  const answer = Promise.withResolvers<void>();
  await page.route(`**/handbook/${path}index.html`, route =>
    answer.promise.then(() => route.fallback()),
  );
  await portal.open(reader('handbook-ja', `${path}#example`));
  await portal.switchTo('en');
  // Meanwhile the reader shows the page that was left, in which the id is right.
  await portal.expectAt(reader('handbook', `${path}#example`));
  answer.resolve();
  await portal.expectContent('title');
  await portal.expectAt(reader('handbook', `${path}#example_1`));
  await portal.expectAtTop(page.locator('#example_1'));
});
