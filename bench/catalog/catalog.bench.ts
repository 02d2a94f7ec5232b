import { expect, Request, test } from '@playwright/test';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { isCatalogQuery } from '../../e2e/support/Backend';
import { reader } from '../../e2e/support/portal';
import { visit } from '../visit';
import { atMost, median, print } from '../report';
import { takeTurns } from '../takeTurns';

const ENTITIES = 50_000;
const ROUNDS = 301;
const PAGES = [
  ['onboarding', 'with language folders'],
  ['billing-fr', 'of a translated entity'],
];

async function grow(size: number): Promise<void> {
  const options = [
    '-qAt',
    '-v',
    'ON_ERROR_STOP=1',
    '-v',
    `size=${size}`,
    '-f',
    join(__dirname, 'grow.sql'),
  ];
  const { stdout } = await promisify(execFile)('psql', [
    ...options,
    'backstage_plugin_catalog',
  ]);
  expect(Number(stdout)).toBe(size);
}

/** Sends some of a page's requests again, at once as the page does. */
async function replay(requests: Request[]): Promise<number> {
  const start = performance.now();
  await Promise.all(
    requests.map(async request => {
      const { authorization } = request.headers();
      const response = await fetch(request.url(), {
        method: request.method(),
        body: request.postData(),
        headers: { authorization, 'content-type': 'application/json' },
      });
      if (!response.ok) throw new Error(await response.text());
      await response.json();
    }),
  );
  return performance.now() - start;
}

test('what a docs page asks of the catalog', async ({ browser }) => {
  const pages: Request[][] = [];
  for (const [name] of PAGES) {
    const requests: Request[] = [];
    await visit(browser, async portal => {
      portal.page.on('request', request => requests.push(request));
      await portal.open(reader(name));
      await expect(portal.button).toBeVisible();
      await portal.settle();
    });
    pages.push(requests);
  }

  await grow(ENTITIES);
  for (const [i, requests] of pages.entries()) {
    const ours = requests.filter(isCatalogQuery);
    const byName = requests.find(request =>
      request.url().includes('/by-name/'),
    )!;
    const [all, one] = await takeTurns(
      ROUNDS,
      () => replay(ours),
      () => replay([byName]),
    );
    const what = `The ${ours.length} catalog requests of a page ${PAGES[i][1]}, among ${ENTITIES.toLocaleString('en')} entities`;
    print([atMost(3, what, median(all), 'one entity by name', median(one))]);
  }
});
