import assert from 'node:assert/strict';
import { createResolver } from 'backstage-plugin-techdocs-translations-common';
import { asIfRead, makeSitefiles, makeUrls } from './engineWorkload';
import { atMost, median, megabytes, print, Row } from './report';
import { takeTurns } from './takeTurns';

const SITEFILES = 10_000;

/** Results are kept here, so that the compiler cannot drop the work. */
const kept: unknown[] = [];

/** A round of one call for each input, which returns the milliseconds per call. */
function perCall<T>(inputs: readonly T[], call: (input: T) => unknown) {
  return () => {
    const start = performance.now();
    for (const input of inputs) kept[0] = call(input);
    return (performance.now() - start) / inputs.length;
  };
}

const race = async (...contenders: (() => number)[]) =>
  (await takeTurns(15, ...contenders)).map(median);

/** It needs node --expose-gc. */
function heapWith(value: unknown): number {
  kept[0] = value;
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

async function resolution(): Promise<Row> {
  const sitefiles = asIfRead(makeSitefiles(SITEFILES));
  const urls = makeUrls(sitefiles, 20_000);
  const resolver = createResolver(sitefiles);
  for (const url of urls)
    assert.equal(resolver.resolve(url).alternates[0].match, 'page');
  const [resolve, parse] = await race(
    perCall(urls, url => resolver.resolve(url)),
    perCall(urls, url => new URL(url)),
  );
  const what = 'One resolution among 10,000 sitefiles';
  return atMost(10, what, resolve, '`new URL()`', parse);
}

async function loading(): Promise<Row> {
  const json = JSON.stringify(makeSitefiles(SITEFILES));
  const sitefiles: unknown[] = JSON.parse(json);
  assert.deepEqual(createResolver(sitefiles).problems, []);
  const [load, parse] = await race(
    perCall([sitefiles], createResolver),
    perCall([json], JSON.parse),
  );
  const before = heapWith(undefined);
  const retained = heapWith(createResolver(JSON.parse(json))) - before;
  const what = 'Loading 10,000 sitefiles, every rule unique';
  const row = atMost(10, what, load, '`JSON.parse`', parse);
  return {
    ...row,
    figure: `${row.figure}, ${megabytes(retained)} retained`,
    target: `${row.target}, 30 MB`,
    met: row.met && retained < 30e6,
  };
}

resolution().then(async row => print([row, await loading()]));
