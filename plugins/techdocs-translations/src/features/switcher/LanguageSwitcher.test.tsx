import { analyticsApiRef } from '@backstage/core-plugin-api';
import { mockApis } from '@backstage/test-utils';
import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http, HttpResponse } from 'msw';
import { metadataOf } from '../../__testUtils__/backend';
import { reader, setUpPortal } from '../../__testUtils__/portal';
import { component } from '../../__testUtils__/world';

const portal = setUpPortal();

it('says that an untranslated page opens its parent', async () => {
  await portal.open(reader('handbook', 'guide/upgrade/'));
  await portal.openMenu();
  expect(portal.item('ja')).toHaveTextContent(
    'Not translated yet · opens “Guide”',
  );
  await portal.click(portal.item('ja'));
  expect(portal.address).toBe(reader('handbook-ja', 'guide/'));
});

it('lists a linked document under its own title', async () => {
  portal.entity('intranet').metadata.links = [
    { url: 'https://react.dev/learn', title: 'Learn React' },
  ];
  await portal.open(reader('intranet', 'hr/'));
  expect(await portal.openMenu()).toHaveTextContent('Learn React');
  expect(portal.item('ja')).toHaveAttribute(
    'href',
    'https://ja.react.dev/learn',
  );
});

it('is absent from departments, which are not languages', async () => {
  await portal.open(reader('intranet', 'hr/'));
  expect(portal.button()).toBeNull();
  await portal.go(reader('onboarding'));
  expect(portal.button()).not.toBeNull();
});

it('is turned off by the annotation, with the notices', async () => {
  portal.annotate('runbooks', { disabled: 'true' });
  await portal.open(reader('runbooks', 'fr/keys/'));
  expect(portal.article).toHaveTextContent('Clés');
  expect(portal.button()).toBeNull();
  expect(screen.queryByRole('note')).toBeNull();
});

it('loses only a broken sitefile, and logs it once with its key', async () => {
  portal.addSitefiles({
    // eslint-disable-next-line no-script-url
    script: { url: 'javascript:alert(1)', language: 'fr', origin: 'handbook' },
    'payments-fr': {
      url: 'https://fr.example.com',
      language: 'fr',
      origin: 'payments',
      rules: ['no arrow', '* > *'],
    },
  });
  const about = (key: string) =>
    portal.warnings.filter(line =>
      line.includes(`translations.sitefiles.${key}`),
    );
  await portal.open(reader('handbook'));
  await portal.openMenu();
  expect(portal.languages()).toEqual(['en', 'ja']);
  await portal.click(portal.item('ja'));
  expect(portal.article).toHaveTextContent('ハンドブック');
  expect(about('script')).toEqual([
    expect.stringContaining('"javascript:alert(1)" is not an address'),
  ]);

  // Rules are read only for the family in view.
  expect(about('payments-fr')).toEqual([]);
  await portal.go(reader('payments'));
  expect(about('payments-fr, sitefile "payments-fr", rule 1')).toHaveLength(1);
});

it.each([
  ['guide/', { translated: true, match: 'page' }],
  ['guide/upgrade/', { translated: false, match: 'parent' }],
])('reports a switch from %s to analytics', async (path, attributes) => {
  const analytics = mockApis.analytics.mock();
  portal.provide(analyticsApiRef, analytics);
  await portal.open(reader('handbook', path));
  await portal.openMenu();
  expect(portal.item('ja')).toHaveAttribute(
    'href',
    reader('handbook-ja', 'guide/'),
  );
  await portal.click(portal.item('ja'));
  expect(analytics.captureEvent.mock.calls).toMatchObject([
    [
      {
        action: 'switch-language',
        subject: 'ja',
        attributes: {
          from: 'en',
          path,
          trigger: 'menu',
          verified: true,
          ...attributes,
        },
      },
    ],
  ]);
});

it.each([
  ['nothing', undefined, {}],
  [
    'version 1',
    { version: 1, language: 'de', always: false, dismissed: ['fr', 'ja'] },
    { always: false, dismissed: ['fr'] },
  ],
  [
    'a later version',
    { version: 2, region: 'JP' },
    { version: 2, region: 'JP' },
  ],
  ['something else', 'ja', {}],
])('saves a pick over %s, and loses nothing', async (_, stored, kept) => {
  if (stored) await portal.saved.set('preference', stored);
  await portal.open(reader('handbook'));
  await portal.switchTo('ja');
  expect(portal.saved.snapshot('preference').value).toEqual({
    version: 1,
    language: 'ja',
    dismissed: [],
    ...kept,
  });
});

describe('offers no dead link', () => {
  const dropPages = (name: string, pattern: RegExp) => {
    const { pages } = portal.world.docs[name];
    Object.keys(pages).forEach(
      path => pattern.test(path) && delete pages[path],
    );
  };

  it('to a page or a language that is gone from the build', async () => {
    dropPages('onboarding', /^pt-br\/|^ja\/laptop/);
    portal.world.docs.onboarding.pages['ja/training/'] = '<h1>研修</h1>';
    await portal.open(reader('onboarding', 'laptop/'));
    await portal.openMenu();
    expect(portal.languages()).toEqual(['en', 'ja', 'zh-Hant']);
    expect(portal.item('ja')).toHaveTextContent(
      'Not translated yet · opens the home page',
    );
  });

  it('to a language without a home page', async () => {
    dropPages('onboarding', /^ja\/$/);
    await portal.open(reader('onboarding'));
    await portal.openMenu();
    expect(portal.item('ja')).toHaveTextContent(
      'Not translated yet · opens “Laptop”',
    );
    await portal.click(portal.item('ja'));
    expect(portal.address).toBe(reader('onboarding', 'ja/laptop/'));
  });

  it('to a sitefile’s folder that is gone from the build', async () => {
    portal.addSitefiles({
      gone: {
        entity: 'handbook-ja',
        path: 'ko',
        language: 'ko',
        origin: 'handbook',
        rules: '* > *',
      },
    });
    await portal.open(reader('handbook'));
    await portal.openMenu();
    expect(portal.languages()).toEqual(['en', 'ja']);
  });

  it('unless it says so, as for unbuilt, unlisted and slow sites', async () => {
    portal.world.entities.push(
      component('billing-es', { origin: 'billing', language: 'es' }),
    );
    delete portal.world.docs['billing-fr'];
    portal.server.use(
      http.get(metadataOf('billing-de'), () =>
        HttpResponse.json({ files: [] }),
      ),
    );
    const answer = portal.hold(metadataOf('billing-es'));
    await portal.open(reader('billing', 'invoices/'));
    await portal.openMenu();
    for (const language of ['fr', 'de', 'es'])
      expect(portal.item(language)).toHaveTextContent('not verified');
    answer();
    await portal.click(portal.item('de'));
    expect(portal.article).toHaveTextContent('Rechnungen');
  });

  it('to a click that beats the page list', async () => {
    const answer = portal.hold(metadataOf('handbook-ja'));
    await portal.open(reader('handbook', 'guide/upgrade/'));
    await userEvent.click(portal.button());
    await userEvent.click(
      await screen.findByRole('menuitem', { name: /checking/ }),
    );
    answer();
    await portal.settle();
    expect(portal.address).toBe(reader('handbook-ja', 'guide/'));
  });
});

it('keeps translations joined when the catalog withholds their original', async () => {
  portal.world.entities = portal.world.entities.filter(
    ({ metadata }) => metadata.name !== 'billing',
  );
  await portal.open(reader('billing-fr'));
  await portal.openMenu();
  expect(portal.languages()).toEqual(['de', 'fr']);
});

describe('after a failed request', () => {
  const failure = () =>
    screen.queryByRole('menuitem', {
      name: /could not be looked up.*Try again/,
    });

  it('to the catalog, it says so, logs why once, and tries again', async () => {
    const mend = portal.failCatalog();
    await portal.open(reader('billing'));
    await portal.openMenu();
    await portal.click(failure());
    expect(portal.languages()).toEqual(['en']);
    expect(portal.warnings).toEqual([
      expect.stringMatching(/catalog could not be asked.*Catalog down/),
    ]);

    mend();
    await portal.click(failure());
    expect(portal.languages()).toEqual(['en', 'de', 'fr']);
    expect(failure()).toBeNull();
  });

  it('to the catalog, the sitefiles still work', async () => {
    portal.failCatalog();
    await portal.open(reader('handbook'));
    await portal.switchTo('ja');
    expect(portal.article).toHaveTextContent('ハンドブック');
  });

  it('for the build in view, a retry shows that the page is a copy', async () => {
    const mend = portal.fail(metadataOf('runbooks'));
    await portal.open(reader('runbooks', 'fr/certificates/'));
    await portal.openMenu();
    expect(portal.warnings).toEqual([
      expect.stringMatching(/build of component:default\/runbooks.*500/),
    ]);
    mend();
    await portal.click(failure());
    expect(screen.getByRole('note', { hidden: true })).toHaveTextContent(
      'not translated yet',
    );
    expect(portal.languages()).toEqual(['en', 'fr']);
  });

  it('for another language’s build, it says so too', async () => {
    const mend = portal.fail(metadataOf('handbook-ja'));
    await portal.open(reader('handbook', 'guide/upgrade/'));
    await portal.openMenu();
    expect(portal.item('ja')).toHaveTextContent('not verified');
    mend();
    await portal.click(failure());
    expect(portal.item('ja')).toHaveTextContent('Not translated yet');
  });
});
