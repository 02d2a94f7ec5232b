import { expect, Portal } from './portal';

/** Puts each run of words between guillemets, and leaves tags alone. */
export const quoted = (html: string) =>
  html.replace(/(^|>)([^<]*\p{L}[^<]*)/gu, '$1«$2»');

export const answerWith = (lines: string[]) => ({
  json: { translatedText: [...lines, 'Fin'].join('\n') },
});

/** Lists LibreTranslate, and answers for it in the browser. Returns the batches that it gets. */
export async function mockProvider(
  portal: Portal,
  answer: (
    texts: string[],
  ) => Promise<object | void> | object | void = () => {},
  providers = ['libretranslate'],
): Promise<string[][]> {
  const batches: string[][] = [];
  await portal.configure({ machineTranslation: providers });
  await portal.page.route('**/api/proxy/libretranslate/**', async route => {
    const request = route.request();
    if (request.url().endsWith('/languages'))
      return route.fulfill({
        json: [{ code: 'en', targets: ['ar', 'de', 'es', 'fr', 'ja'] }],
      });
    const texts = request.postDataJSON().q.split('\n').slice(0, -1);
    batches.push(texts);
    return route.fulfill(
      (await answer(texts)) ?? answerWith(texts.map(quoted)),
    );
  });
  return batches;
}

export const labelOf = ({ notice }: Portal) =>
  notice.filter({ hasText: /Machine translation|by machine\./ });

export async function turnOn(portal: Portal): Promise<void> {
  await portal.openMenu();
  await portal.menu
    .getByRole('menuitemcheckbox', { name: /by machine/ })
    .click();
}

export async function expectFinished(portal: Portal): Promise<void> {
  await expect(labelOf(portal).getByRole('button')).toHaveText(
    'Show original',
    {
      timeout: 60_000,
    },
  );
}
