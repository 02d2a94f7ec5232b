import {
  ExplainedAlternate,
  Explanation,
  formatCount,
  LIMITS,
  Match,
  MatchReason,
  NoSiteReason,
  Resolver,
} from 'backstage-plugin-techdocs-translations-common';
import { once } from 'node:events';
import { formatFinding, sortFindings } from '../findings';
import { loadSites } from '../loading/loadSites';
import { alignColumns, printNotes, printResult } from '../output';

interface Options {
  sitefiles: string[];
  json?: boolean;
  explain?: boolean;
}

const NO_SITE: Record<NoSiteReason, string> = {
  'not-a-url':
    'This is not a URL: one starts with https://, http:// or a single /.',
  'too-long': `This is longer than the limit of ${formatCount(LIMITS.urlLength)} characters.`,
  'no-root':
    "No sitefile's url contains this address. For a page of the portal, give only its path, from /docs/.",
};

const MATCHES: Record<Match, string> = {
  page: 'same page',
  parent: 'parent page',
  home: 'home page',
};

const REASONS: Record<MatchReason, string[]> = {
  rule: [],
  'home-page': ['Home pages are paired without a rule.'],
  'no-rules': [
    'A translation on the way has no rules, so only home pages are paired.',
  ],
  'no-match': ['No rule matches this path.'],
  'not-listed': ['The paired page is not among the pages of this site.'],
};

function explainAlternate({ rules, reason }: ExplainedAlternate): string[] {
  const used = rules.map(
    ({ sitefile, number, text }) => `Rule ${number} of ${sitefile}: ${text}`,
  );
  return [...used, ...REASONS[reason]].map(line => `      ${line}`);
}

function describe(
  result: Explanation,
  resolver: Resolver,
  explain = false,
): string[] {
  const { url, alternates, reason = 'no-root', path } = result;
  const site = result.site === null ? undefined : resolver.site(result.site);
  if (!site) return [url, `  ${NO_SITE[reason]}`];

  const rows = alignColumns(
    alternates.map(({ language, id, url: target, match, verified }) => [
      language,
      id,
      target,
      MATCHES[match] + (verified ? ', verified' : ''),
    ]),
  );
  return [
    url,
    `  In ${site.id} (${site.language})${site.title === site.id ? '' : `: ${site.title}`}`,
    ...(explain ? [`  Path: /${path}`] : []),
    ...(rows.length === 0 ? ['  It has no other language.'] : []),
    ...rows.flatMap((row, i) => [
      `  ${row}`,
      ...(explain ? explainAlternate(alternates[i]) : []),
    ]),
  ];
}

/** Yields lines as they arrive, so that another program can ask and wait for each answer. */
async function* readInput(): AsyncGenerator<string[]> {
  const decoder = new TextDecoder();
  let unfinished = '';
  for await (const chunk of process.stdin) {
    const lines = decoder.decode(chunk, { stream: true }).split('\n');
    lines[0] = unfinished + lines[0];
    // Whatever runs past the limit gets the same answer, and need not be held.
    unfinished = lines.pop()!.slice(0, LIMITS.urlLength * 2);
    yield lines.map(line => line.replace(/\r$/, ''));
  }
  if (unfinished) yield [unfinished];
}

export async function resolve(urls: string[], options: Options): Promise<void> {
  const { sites, findings } = await loadSites(options.sitefiles);
  printNotes(sortFindings(findings).map(formatFinding));

  const resolver = new Resolver(sites);
  const answer = (url: string) =>
    options.json
      ? [
          JSON.stringify(
            options.explain ? resolver.explain(url) : resolver.resolve(url),
          ),
        ]
      : describe(resolver.explain(url), resolver, options.explain);

  for await (const batch of urls.length > 0 ? [urls] : readInput()) {
    printResult(batch.flatMap(answer));
    if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
  }
}
