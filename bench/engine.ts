import assert from 'node:assert/strict';
import { createResolver } from 'backstage-plugin-techdocs-translations-common';
import { createScanner } from './engineBaseline';
import { perCall, race, retainedBytes } from './engineMeasure';
import { asIfRead, makeSitefiles, makeUrls } from './engineWorkload';
import { atMost, megabytes, print, Row, time } from './report';

/** A workload on which the engine and the baseline are checked to agree. */
function prepare(sitefileCount: number, urlCount: number) {
  const sitefiles = asIfRead(makeSitefiles(sitefileCount));
  const urls = makeUrls(sitefiles, urlCount);
  const resolver = createResolver(sitefiles);
  const scan = createScanner(sitefiles);
  for (const url of urls.slice(0, 300)) {
    const [alternate] = resolver.resolve(url).alternates;
    assert.deepEqual([alternate.match, alternate.url], ['page', scan(url)]);
  }
  return {
    resolve: perCall(urls, url => resolver.resolve(url)),
    scan: perCall(urls, scan),
    parse: perCall(urls, url => new URL(url)),
  };
}

function resolution(): Row[] {
  const many = prepare(10_000, 20_000);
  const few = prepare(100, 20_000);
  const [amongMany, amongFew, parse] = race(
    many.resolve,
    few.resolve,
    many.parse,
  );
  const what = 'One resolution among 10,000 sitefiles';
  return [
    atMost(10, what, amongMany, '`new URL()`', parse),
    atMost(2, what, amongMany, 'among 100', amongFew),
  ];
}

function againstScanning(): Row {
  const { resolve, scan } = prepare(1_000, 3_000);
  const [indexed, scanned] = race(resolve, scan);
  return {
    what: 'One resolution among 1,000 sitefiles',
    figure: `${time(indexed)} (${(scanned / indexed).toFixed(1)}× faster)`,
    baseline: `scan and RegExp: ${time(scanned)}`,
    target: 'at least 5× faster',
    met: scanned >= 5 * indexed,
  };
}

/** The path fits both ends of the pattern and all but the last literal between them. */
function nearMiss(what: string, segment: string): Row {
  const root = 'https://docs.example/';
  const resolver = createResolver([
    { id: 'en', url: root, language: 'en' },
    {
      id: 'ja',
      url: 'https://docs.example.jp/',
      language: 'ja',
      origin: 'en',
      rules: ['*/*/*/*/*/*/*/x/*.html > *-*-*-*-*-*-*-*.htm'],
    },
  ]);
  const urls = asIfRead(
    Array.from(
      { length: 100 },
      (_, i) => `${`${root}${i}`.padEnd(7_995, segment)}.html`,
    ),
  );
  const [alternate] = resolver.resolve(urls[0]).alternates;
  assert.equal(alternate.match, 'home');
  const [resolve, parse] = race(
    perCall(urls, url => resolver.resolve(url)),
    perCall(urls, url => new URL(url)),
  );
  return {
    what,
    figure: time(resolve),
    baseline: `\`new URL()\`: ${time(parse)}`,
    target: 'under 1 ms',
    met: resolve < 1,
  };
}

function loading(what: string, ownRules: number): Row[] {
  const json = JSON.stringify(makeSitefiles(10_000, ownRules));
  const many: unknown[] = JSON.parse(json);
  const few = asIfRead(makeSitefiles(1_000, ownRules));
  assert.deepEqual(createResolver(many).problems, []);

  const [load, loadFew, parse] = race(
    perCall([many], createResolver),
    perCall(Array(10).fill(few), createResolver),
    perCall([json], JSON.parse),
  );
  const retained = retainedBytes(() => createResolver(JSON.parse(json)));
  return [
    atMost(10, what, load, '`JSON.parse`', parse),
    {
      ...atMost(15, what, load, 'loading 1,000', loadFew),
      target: 'linear: 10×, and at most 15×',
    },
    {
      what,
      figure: `${megabytes(retained)} retained`,
      baseline: `the parsed JSON: ${megabytes(retainedBytes(() => JSON.parse(json)))}`,
      target: 'under 30 MB',
      met: retained < 30e6,
    },
  ];
}

print([
  ...resolution(),
  againstScanning(),
  nearMiss('An 8,000-character URL that almost matches 8 wildcards', '/a'),
  nearMiss('The same, percent-encoded', '/%C3%A9'),
  ...loading('Loading 10,000 sitefiles, one rule in three unique', 1),
  ...loading('Loading 10,000 sitefiles, every rule unique', 3),
]);
