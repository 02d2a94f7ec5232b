import { Sitefile } from './engineWorkload';

function toRegExp(pattern: string): RegExp {
  const escaped = pattern.replace(/[.+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/\*/g, '(.+?)')}$`);
}

function applyRules(rules: string[], path: string, back: boolean): string {
  for (const rule of rules) {
    const [pair, filter] = rule.split(' | ');
    const [from, to] = back ? pair.split(' > ').reverse() : pair.split(' > ');
    const captures = toRegExp(from).exec(path)?.slice(1);
    if (!captures) continue;
    return to.replace(/\*/g, () => {
      const text = captures.shift() ?? '';
      if (!filter) return text;
      return back
        ? text.replace(/_[a-z]/g, found => found[1].toUpperCase())
        : text.replace(/[A-Z]/g, found => `_${found.toLowerCase()}`);
    });
  }
  return '';
}

/**
 * The format's own algorithm: scan the roots, and build a RegExp for each rule.
 * It does only what the workload needs, and neither parses nor decodes the URL.
 */
export function createScanner(sitefiles: Sitefile[]): (url: string) => string {
  const partners = new Map<string, Sitefile>();
  const byId = new Map(sitefiles.map(sitefile => [sitefile.id, sitefile]));
  for (const sitefile of sitefiles) {
    const original = byId.get(sitefile.origin ?? '');
    if (original)
      partners.set(original.id, sitefile).set(sitefile.id, original);
  }

  return url => {
    let site: Sitefile | undefined;
    for (const candidate of sitefiles) {
      const isLonger = candidate.url.length > (site?.url.length ?? 0);
      if (isLonger && url.startsWith(candidate.url)) site = candidate;
    }
    const target = site && partners.get(site.id);
    if (!site || !target) return '';
    const rest = url.slice(site.url.length);
    const [path] = rest.split(/[?#]/, 1);
    const rules = site.rules ?? target.rules ?? [];
    const paired = applyRules(rules, path, site.origin !== undefined);
    return target.url + paired + rest.slice(path.length);
  };
}
