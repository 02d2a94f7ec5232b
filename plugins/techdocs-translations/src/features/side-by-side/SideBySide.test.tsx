import { screen } from '@testing-library/react';
import { fileOf } from '../../__testUtils__/backend';
import { reader, setUpPortal } from '../../__testUtils__/portal';
import DOMPurify from 'dompurify';

const portal = setUpPortal();

const second = () => [...portal.article.querySelectorAll('[data-side=other]')];

it('is turned on in the menu, stays on from page to page, and closes', async () => {
  await portal.open(reader('billing-fr', 'invoices/'));
  await portal.openMenu();
  await portal.click(
    screen.getByRole('menuitemcheckbox', { name: /side by side/ }),
  );
  expect(second()[0]).toHaveTextContent('Invoices');
  await portal.go(reader('billing-fr', 'refunds/'));
  expect(portal.address).toBe(reader('billing-fr', 'refunds/?beside=en'));
  expect(second()[0]).toHaveTextContent('Refunds');
  await portal.click(screen.getByRole('button', { name: 'Close' }));
  expect(second()).toEqual([]);
});

it.each([
  ['en', 'The page in English could not be loaded: Could not generate'],
  ['de', 'This page is not available in Deutsch.'],
])(
  'where %s cannot be shown, the page stays as it was and says why',
  async (language, line) => {
    portal.fail(fileOf('onboarding', 'laptop/index.html'));
    await portal.open(reader('onboarding', `ja/laptop/?beside=${language}`));
    expect(screen.getByRole('note')).toHaveTextContent(line);
    expect(portal.article.querySelector('[data-side]')).toBeNull();
  },
);

it('offers another try where the other page could not be loaded', async () => {
  const mend = portal.fail(fileOf('onboarding', 'laptop/index.html'));
  await portal.open(reader('onboarding', 'ja/laptop/?beside=en'));
  mend();
  await portal.click(screen.getByRole('button', { name: 'Try again' }));
  expect(second()).not.toEqual([]);
  expect(screen.queryByText(/could not be loaded/)).toBeNull();
});

it('shows the text that follows code without a blank line, as one paragraph on each side', async () => {
  const write = (text: string) =>
    `<h1>A</h1><p><div class="highlight"><pre>ls</pre></div>${text}</p>`;
  const { docs } = portal.world;
  docs.billing.pages['invoices/'] = write('Then <code>pay</code> it.');
  docs['billing-fr'].pages['invoices/'] = write('Puis <code>pay</code> tout.');
  await portal.open(reader('billing-fr', 'invoices/?beside=en'));
  const paragraphs = portal.article.querySelectorAll('p[data-side]:has(code)');
  expect([...paragraphs].map(({ textContent }) => textContent)).toEqual([
    'Puis pay tout.',
    'Then pay it.',
  ]);
});

it('is not carried by an external link', async () => {
  await portal.open(reader('payments', '?beside=ja'));
  await portal.openMenu();
  expect(portal.item('ko')).toHaveAttribute(
    'href',
    'https://docs.example.net/ko/payments',
  );
});

it('shows no error’s body as an SVG', async () => {
  portal.world.docs.billing.pages['invoices/'] +=
    '<p><img src="gone.svg" alt="Flow"></p>';
  await portal.open(reader('billing-fr', 'invoices/?beside=en'));
  expect(screen.getByAltText('Flow')).not.toHaveAttribute('src');
});

it('sanitizes in its own way, whatever another plugin has done to DOMPurify', async () => {
  DOMPurify.setConfig({ ADD_ATTR: ['onclick'], RETURN_DOM: true });
  portal.world.docs.billing.pages['invoices/'] += '<p onclick="run()">Safe</p>';
  await portal.open(reader('billing-fr', 'invoices/?beside=en'));
  DOMPurify.clearConfig();
  expect(screen.getByText('Safe')).not.toHaveAttribute('onclick');
});

it('shows a frame only from a host that TechDocs allows', async () => {
  portal.world.sanitizer = { allowedIframeHosts: ['video.example.com'] };
  portal.world.docs.billing.pages['invoices/'] += [
    'https://video.example.com/1',
    'https://video.example.com.example.net/1',
    '//video.example.com/1',
    '/api',
  ]
    .map(src => `<iframe src="${src}" srcdoc="<b>Hi</b>"></iframe>`)
    .join('');
  await portal.open(reader('billing-fr', 'invoices/?beside=en'));
  const frames = [...portal.article.querySelectorAll('iframe')];
  expect(frames.map(({ src, srcdoc }) => [src, srcdoc])).toEqual([
    ['https://video.example.com/1', ''],
  ]);
});
