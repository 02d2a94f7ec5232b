import { screen } from '@testing-library/react';
import { fileOf } from '../../__testUtils__/backend';
import { reader, setUpPortal } from '../../__testUtils__/portal';

const portal = setUpPortal();

const SENTENCE = '<p>Each team restores one copy in every quarter.</p>';
const ORIGINAL = fileOf('billing', 'invoices/index.html');
const INVOICES = reader('billing-fr', 'invoices/');

const section = (id: string, html: string) =>
  `<h2 id="${id}">${id}</h2>${html}`;
const fetches = () =>
  portal.requests.filter(url => /billing\/invoices\/+index/.test(url));
const highlighted = () =>
  [...portal.article.querySelectorAll('[data-translations-differs]')].map(
    ({ textContent }) => textContent,
  );

function write(original: string, translation: string) {
  const { docs } = portal.world;
  docs.billing.pages['invoices/'] =
    `<h1>Invoices</h1><p>Read on.</p>${original}`;
  docs['billing-fr'].pages['invoices/'] =
    `<h1>Factures</h1><p>Lisez.</p>${translation}`;
}
const writePorts = () =>
  write(
    section('port', '<p>Open 443 now.</p>'),
    section('port', '<p>Ouvrez 80.</p>'),
  );

function writeCopy() {
  const html = `<h1>Invoices</h1>${SENTENCE}`;
  portal.world.docs.billing.pages['invoices/'] = html;
  portal.world.docs['billing-fr'].pages['invoices/'] = html;
}

it('says that a section differs, highlights what, and tells the menu', async () => {
  writePorts();
  await portal.open(INVOICES);
  expect(screen.getByRole('note')).toHaveTextContent(
    '1 section differs from the original.',
  );
  await portal.click(
    screen.getByRole('button', { name: 'Differs from the original' }),
  );
  expect(highlighted()).toEqual(['443']);

  await portal.click(screen.getByRole('button', { name: 'Side by side' }));
  expect(fetches()).toHaveLength(1);
  await portal.go(reader('billing', 'invoices/'));
  await portal.openMenu();
  expect(portal.item('fr')).toHaveTextContent('differs from the original');
});

it('compares the text that follows code without a blank line', async () => {
  const afterCode = (text: string) =>
    section('port', `<p><div class="highlight"><pre>ls</pre></div>${text}</p>`);
  write(afterCode('Open 443 now.'), afterCode('Ouvrez 80.'));
  await portal.open(INVOICES);
  await portal.click(screen.getByRole('button', { name: /^Differs/ }));
  expect(highlighted()).toEqual(['443']);
});

it('highlights a line that only the translation has, while the mark is open', async () => {
  write(
    section('run', '<pre>ls</pre>'),
    section('run', '<pre>ls\nrm -r a</pre>'),
  );
  await portal.open(INVOICES);
  const mark = screen.getByRole('button', { name: /^Differs/ });
  await portal.click(mark);
  expect(highlighted()).toEqual(['rm -r a']);
  await portal.click(mark);
  expect(highlighted()).toEqual([]);
});

it('takes the links that TechDocs has rewritten for the original’s', async () => {
  const links =
    '<p><a href="../">a</a> <a href="../refunds/">b</a> <a href="/docs/default/component/travel/">c</a> <a href="/settings">d</a></p>';
  write(links, links);
  await portal.open(INVOICES);
  expect(fetches()).toHaveLength(1);
  expect(screen.queryByRole('note')).toBeNull();
  await portal.openMenu();
  expect(portal.item('fr')).not.toHaveTextContent(/differs|current/);
});

it('learns of a copy, which then is not switched to', async () => {
  writeCopy();
  await portal.prefer({ language: 'fr', always: true });
  await portal.open(reader('billing', 'invoices/'));
  expect(portal.address).toBe(INVOICES);
  expect(screen.getByRole('note')).toHaveTextContent('not translated yet');
  expect(portal.article).toHaveAttribute('lang', 'en');

  await portal.go(reader('travel'));
  await portal.go(reader('billing', 'invoices/'));
  expect(portal.address).toBe(reader('billing', 'invoices/'));
  await portal.openMenu();
  expect(portal.item('fr')).toHaveTextContent('shows the original text');
});

it('gives a section that nobody translated its language', async () => {
  write(section('drill', SENTENCE), section('drill', SENTENCE));
  await portal.open(INVOICES);
  expect(screen.getByRole('note')).toHaveTextContent(
    '1 section is not translated yet.',
  );
  expect(portal.article).toHaveAttribute('lang', 'fr');
  expect(screen.getByText(/^Each team/)).toHaveAttribute('lang', 'en');
});

it('has one mark where the build has a verdict too', async () => {
  const { pages } = portal.world.docs.runbooks;
  pages['keys/'] = pages['keys/'].replace('Lisbon', 'vault 17');
  await portal.open(reader('runbooks', 'fr/keys/'));
  expect(portal.article.querySelector('#ou')).toHaveTextContent(
    /^OùDiffers from the original ▾$/,
  );
});

it('shows a difference where the build says current', async () => {
  portal.world.docs.runbooks.pages[''] += '<pre>runbooks init</pre>';
  await portal.open(reader('runbooks', 'fr/'));
  expect(screen.getByRole('note')).toHaveTextContent('1 section differs');
});

it('leaves the page as it is where the original cannot be fetched, and tells the console', async () => {
  writePorts();
  portal.fail(ORIGINAL);
  await portal.open(INVOICES);
  expect(screen.queryByRole('note')).toBeNull();
  expect(portal.warnings.join()).toContain('could not be compared');
});

describe('fetches nothing', () => {
  beforeEach(writePorts);

  it('on the original', async () => {
    await portal.open(reader('billing', 'invoices/'));
    expect(portal.requests.filter(url => url.endsWith('.html'))).toHaveLength(
      1,
    );
  });

  it('with compare: false', async () => {
    portal.configure({ compare: false });
    await portal.open(INVOICES);
    expect(portal.button()).not.toBeNull();
    expect(fetches()).toEqual([]);
  });

  it('of an original that the catalog withholds', async () => {
    const { entities } = portal.world;
    entities.splice(entities.indexOf(portal.entity('billing')), 1);
    await portal.open(INVOICES);
    expect(portal.article).toHaveTextContent('Factures');
    expect(fetches()).toEqual([]);
  });
});

it.each([
  ['100', 0],
  ['011', 1],
])(
  'a matching stamp that covers facts overrules a difference: %s',
  async (vouched, count) => {
    const { pages, translations } = portal.world.docs.runbooks;
    Object.assign(translations.languages[1], { vouched });
    pages[''] = `<h1>Runbooks</h1><p>Open 443 now.</p>`;
    pages['fr/'] = `<h1>Procédures</h1><p>Ouvrez 80.</p>`;
    await portal.open(reader('runbooks', 'fr/'));
    expect(portal.requests.join()).toMatch(/runbooks\/+index.html/);
    expect(
      screen.queryAllByRole('button', { name: 'Differs from the original' }),
    ).toHaveLength(count);
  },
);

describe('side by side', () => {
  const mark = () => screen.getByRole('button', { name: /^Differs/ });

  it.each([
    ['<p>Open <b>port</b> 443 now.</p>', '<p>Ouvrez 80.</p>', ['443']],
    [
      '<p>Run it.</p><pre><code><i>ls</i>\ncp <i>a</i></code></pre>',
      '<p>Lancez.</p><pre><code><i>ls</i>\nmv</code></pre>',
      ['mv', 'cp ', 'a'],
    ],
    [
      '<ol><li>git pull</li><li>Wait</li></ol>',
      '<ol><li>git pull</li></ol>',
      ['Wait'],
    ],
  ])('a mark highlights both columns: %s', async (ours, theirs, expected) => {
    write(section('step', ours), section('step', theirs));
    await portal.open(`${INVOICES}?beside=en`);
    for (let round = 0; round < 2; round++) {
      expect(highlighted()).toEqual([]);
      await portal.click(mark());
      expect(mark()).toHaveAttribute('aria-pressed', 'true');
      expect(highlighted()).toEqual(expected);
      await portal.click(mark());
    }
  });
});

describe('what differs inside a tab and closed details', () => {
  const folded = (port: number) =>
    section(
      'port',
      `<div class="tabbed-set"><input type="radio" name="t" checked><input type="radio" name="t"><div class="tabbed-labels"><label>Mac</label><label>Linux</label></div><div class="tabbed-content"><div class="tabbed-block">22</div><div class="tabbed-block"><details><summary>TLS</summary><pre>listen ${port}</pre></details></div></div></div>`,
    );
  const folds = () =>
    [...portal.article.querySelectorAll('.tabbed-set')].map(tabs => [
      tabs.querySelectorAll('input')[1].checked,
      tabs.querySelector('details').open,
    ]);

  it.each(['', '?beside=en'])('is shown on both sides%s', async search => {
    write(folded(443), folded(80));
    await portal.open(INVOICES + search);
    expect(folds().flat()).not.toContain(true);
    await portal.click(screen.getByRole('button', { name: /^Differs/ }));
    expect(folds()).toEqual([
      [true, true],
      [true, true],
    ]);
  });
});
