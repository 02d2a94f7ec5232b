import { screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http, HttpResponse } from 'msw';
import { BACKEND } from '../../__testUtils__/backend';
import { reader, setUpPortal } from '../../__testUtils__/portal';
import { fakeCacheStorage } from '../../__testUtils__/caches';
import { Directory } from './Directory';

const portal = setUpPortal();

const panel = () => screen.getByRole('tabpanel');
const texts = (elements: Element[]) => elements.map(each => each.textContent);

async function openTab(name: string) {
  const rendered = await portal.render(
    <Directory />,
    `/translations?tab=${name}`,
  );
  await portal.settle();
  return rendered;
}

async function fill(role: string, text: string) {
  await userEvent.clear(screen.getByRole(role));
  await userEvent.paste(text);
}

it('finds public docs by title, id and language, and lists each language once', async () => {
  const version = (language: string) => ({
    language,
    url: `https://${language}.example`,
    origin: 'react',
  });
  portal.addSitefiles({
    one: version('zh-Hans'),
    two: version('zh'),
    three: version('af'),
  });
  await openTab('public');
  await fill('searchbox', 'japanese payments');
  expect(texts(within(panel()).getAllByRole('heading'))).toEqual([
    'Payments SDK payments',
  ]);
  await fill('searchbox', 'react');
  const languages = within(panel())
    .getAllByRole('link')
    .map(link => link.getAttribute('hreflang'));
  expect(languages).toEqual(['en', 'af', 'ja', expect.stringMatching(/^zh/)]);
  await fill('searchbox', 'handbook');
  expect(panel()).toHaveTextContent('0 documents');
});

it.each([
  [
    'https://docs.example.com/payments/reference/createCharge/',
    [
      'belongs to “Payments SDK” (payments)',
      'https://ja.example.com/payments/api/create_charge.html',
      'Rule 1 of payments-ja matched: reference/*/ > api/*.html | camel2snake',
    ],
  ],
  [
    'https://docs.example.com/payments/pricing/',
    ['No rule matches this page.'],
  ],
  [
    window.location.origin + reader('handbook', 'guide/upgrade/'),
    ['not among that site’s pages', reader('handbook-ja', 'guide/')],
  ],
  [
    '/catalog/default/component/onboarding/docs/laptop/',
    [reader('onboarding', 'pt-br/laptop/')],
  ],
  [
    reader('payments', 'reference/createCharge/'),
    ['Rule 1 of payments-ja matched'],
  ],
  [
    'https://unknown.example/x',
    ['No sitefile has a url that contains this address. Add a sitefile'],
  ],
  ['guide/install', ['This is not an address.']],
])('explains %s', async (address, lines) => {
  await openTab('address');
  await fill('textbox', address);
  for (const line of lines)
    await waitFor(() => expect(panel()).toHaveTextContent(line));
});

it('lists the configuration’s problems', async () => {
  portal.configure({ linkChip: false });
  portal.addSitefiles({
    // eslint-disable-next-line no-script-url
    script: { url: 'javascript:alert(1)', language: 'fr' },
    'payments-fr': {
      url: 'https://fr.example.com',
      language: 'fr',
      origin: 'payments',
      rules: ['no arrow'],
    },
    typo: { entity: 'handbok', language: 'ua', origin: 'handbook' },
  });
  await openTab('configuration');
  for (const line of [
    'techdocs.translations.sitefiles.payments-fr, sitefile "payments-fr", rule 1: "no arrow" has no arrow. Write',
    'techdocs.translations.linkChip: The option "linkChip" is unknown and ignored. Did you mean "linkChips"?',
    'sitefiles.typo, sitefile "typo": The catalog shows you no entity "component:default/handbok"',
    'No language is known by the tag "ua"',
  ])
    expect(panel()).toHaveTextContent(line);
  expect(document.querySelector('a[href^="javascript"]')).toBeNull();
});

it('shows each source’s state', async () => {
  fakeCacheStorage();
  const [good, bad] = [`${BACKEND}/good.json`, `${BACKEND}/bad.json`];
  portal.configure({ sources: [bad, good] });
  portal.server.use(
    http.get(good, () =>
      HttpResponse.json([
        { id: 'manual', url: 'https://manuals.example', language: 'en' },
      ]),
    ),
    http.get(bad, () => HttpResponse.html('<html>')),
  );
  const { unmount } = await openTab('configuration');
  expect(panel()).toHaveTextContent('1 sitefile loaded.');
  expect(panel()).toHaveTextContent('It is not JSON.');

  unmount();
  portal.fail(good);
  await openTab('configuration');
  expect(panel()).toHaveTextContent('The last good copy is in use.');
});
