import { screen, within } from '@testing-library/react';
import { http, HttpResponse } from 'msw';
import { BACKEND } from '../../__testUtils__/backend';
import { reader, setUpPortal } from '../../__testUtils__/portal';

const portal = setUpPortal();

const PROXY = `${BACKEND}/api/proxy/libretranslate`;
const LONG = `<h1>Long</h1>${Array.from({ length: 50 }, (_, n) => `<p>Paragraph ${n}</p>`).join('')}`;

const quoted = (text: string) => `«${text}»`;
const label = () =>
  screen
    .queryAllByRole('note')
    .find(note => /Machine translation|by machine\./.test(note.textContent));
const offers = () =>
  screen.queryAllByRole('button', { name: 'Translate by machine' });
const press = (name: string) =>
  portal.click(within(label()).getByRole('button', { name }));

/** Lists LibreTranslate, and answers for it with a line for each text, or a refusal. Returns the batches that it gets. */
function serve(
  answer = (texts: string[]): string[] | Response => texts.map(quoted),
) {
  const batches: string[][] = [];
  portal.configure({ machineTranslation: ['libretranslate'] });
  portal.server.use(
    http.get(`${PROXY}/languages`, () =>
      HttpResponse.json([{ code: 'en', targets: ['es', 'fr', 'ja'] }]),
    ),
    http.post(`${PROXY}/translate`, async ({ request }) => {
      const texts = new URLSearchParams(await request.text())
        .get('q')
        .split('\n')
        .slice(0, -1);
      batches.push(texts);
      const lines = answer(texts);
      return Array.isArray(lines)
        ? HttpResponse.json({ translatedText: [...lines, 'Fin'].join('\n') })
        : lines;
    }),
  );
  return batches;
}

async function openTranslated(address: string) {
  await portal.prefer({ language: 'es' });
  await portal.open(address);
  await portal.openMenu();
  await portal.click(
    await screen.findByRole('menuitemcheckbox', { name: /by machine/ }),
  );
}

it('is not offered unless a provider is listed', async () => {
  await portal.open(reader('runbooks', 'fr/certificates/'));
  expect(screen.getByRole('note')).toHaveTextContent('not translated yet');
  await portal.openMenu();
  await portal.settle();
  expect(screen.queryByText(/by machine/)).toBeNull();
});

it.each([
  ['libretranslate', true],
  ['browser', false],
])(
  'with %s, in a browser without a translator, docs in one language have a button: %s',
  async (provider, expected) => {
    portal.configure({ machineTranslation: [provider] });
    await portal.open(reader('intranet'));
    expect(portal.button() !== null).toBe(expected);
  },
);

it('opens the original of a page that is not found, and leads on to people’s work', async () => {
  serve();
  await portal.open(reader('onboarding', 'ja/training/'));
  await portal.click(offers()[0]);
  expect(portal.address).toBe(reader('onboarding', 'training/'));
  expect(portal.article).toHaveTextContent('«Training»');

  await portal.go(reader('onboarding', 'laptop/'));
  expect(portal.address).toBe(reader('onboarding', 'ja/laptop/'));
  await portal.switchTo('en');
  expect(portal.article).toHaveTextContent(/^Laptop$/);
  expect(label()).toBeUndefined();
});

describe('forbidden docs', () => {
  it('bind their translations, which are offered nothing', async () => {
    serve();
    portal.annotate('billing', { 'machine-translation': 'no' });
    await portal.open(reader('billing-de', 'invoices/'));
    await portal.openMenu();
    await portal.settle();
    expect(screen.queryByText(/by machine/)).toBeNull();
  });

  it('offer nothing on their stale sections', async () => {
    serve();
    portal.annotate('runbooks', { 'machine-translation': 'false' });
    await portal.open(reader('runbooks', 'fr/keys/'));
    await portal.click(screen.getByRole('button', { name: /^Revoking/ }));
    expect(screen.getByText('keys revoke')).toBeVisible();
    expect(offers()).toEqual([]);
  });

  it.each([
    ['by their annotation', { 'machine-translation': 'false' }],
    ['because their original is withheld', { origin: 'secret' }],
  ])('stop it, %s', async (_, annotations) => {
    const batches = serve();
    portal.annotate('travel', annotations);
    await openTranslated(reader('intranet'));
    await portal.go(reader('travel'));
    expect(label()).toHaveTextContent('may not be translated');
    expect(batches).toEqual([['Intranet']]);
  });
});

it('says that the catalog is down, and goes on after a retry', async () => {
  const batches = serve();
  await openTranslated(reader('intranet'));
  const mend = portal.failCatalog();
  await portal.go(reader('travel'));
  expect(label()).toHaveTextContent('catalog could not say');
  expect(screen.queryByRole('progressbar')).toBeNull();
  expect(batches).toHaveLength(1);

  mend();
  await press('Try again');
  expect(portal.article).toHaveTextContent('«Trips»');
});

it('leaves the rest in the original after a failure half way, and a retry pays only for that', async () => {
  let isSpent = true;
  const answered: string[] = [];
  serve(texts => {
    if (isSpent && !texts.includes('Long'))
      return HttpResponse.json(
        { error: 'Slowdown: 9 per 1 day' },
        { status: 429 },
      );
    answered.push(...texts);
    return texts.map(quoted);
  });
  portal.world.docs.intranet.pages[''] = LONG;
  await openTranslated(reader('intranet'));
  expect(label()).toHaveTextContent(
    'quota is used up, so the rest is in the original',
  );
  expect(portal.article).toHaveTextContent('«Long»');
  expect(screen.getByText('Paragraph 49')).toHaveAttribute('lang', 'en');

  isSpent = false;
  await press('Try again');
  expect(screen.getByText('«Paragraph 49»')).toHaveAttribute('lang', 'es');
  expect(answered).toHaveLength(51);
});

it('lets no answer add markup or a placeholder', async () => {
  const IMAGE = '<img src=x onerror="document.title=1">';
  serve(() => ['X7', IMAGE]);
  portal.world.docs.intranet.pages[''] = '<h1>Prices</h1><p>Paper</p>';
  await openTranslated(reader('intranet'));
  expect(label()).toHaveTextContent('1 passage could not be translated');
  expect(portal.article).toHaveTextContent(`Prices${IMAGE}`);
  expect(portal.article.querySelector('img')).toBeNull();
});

it('opens a mark whose own text the machine has replaced', async () => {
  serve();
  portal.server.use(
    http.get(`${PROXY}/languages`, () =>
      HttpResponse.json([{ code: 'fr', targets: ['es'] }]),
    ),
  );
  const { billing, 'billing-fr': french } = portal.world.docs;
  billing.pages['invoices/'] = '<h1>Invoices</h1><p>Open 443 now.</p>';
  french.pages['invoices/'] = '<h1>Factures</h1><p>Ouvrez 80.</p>';
  await openTranslated(reader('billing-fr', 'invoices/'));
  expect(portal.article).toHaveTextContent('«Ouvrez 80.»');
  await portal.click(screen.getByRole('button', { name: /^Differs/ }));
  expect(screen.getByRole('group')).toHaveTextContent('Open 443 now.');
  await press('Show original');
  expect(portal.article).toHaveTextContent('Ouvrez 80.');
});
