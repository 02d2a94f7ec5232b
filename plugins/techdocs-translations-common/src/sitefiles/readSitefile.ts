import { asWebAddress } from '../address';
import { normalizeEntityRef } from '../entityRefs';
import { canonicalLanguage, LANGUAGE_REMEDY } from '../languages/tags';
import { LIMITS } from '../limits';
import { Fault, isFault, quote } from '../problems';
import { parseRule, Rule } from '../rules/parseRule';
import { FieldProblem, Fields, isRecord } from './fields';
import { entityToRoot, parseFolder, urlToRoot } from './roots';
import { Root, Site } from './site';

export interface ReadSitefile {
  id?: string;
  /** Absent where the sitefile cannot be used. */
  site?: Site;
  problems: FieldProblem[];
}

/** Most sitefiles repeat a few rules, which are then parsed and held once. */
export type RuleCache = Map<string, Rule | Fault>;

function readRoot(fields: Fields): Root | undefined {
  if (!fields.has('entity')) {
    if (fields.has('path')) {
      fields.reject(['path'], {
        message: '"path" goes with "entity", which is missing.',
        remedy: 'Add the entity, or make the folder part of "url".',
      });
    }
    const url = fields.requiredText('url');
    return url ? fields.accept('url', urlToRoot(url)) : undefined;
  }
  if (fields.has('url')) {
    return fields.reject(['entity'], {
      message: 'There is both a "url" and an "entity".',
      remedy: 'Keep "entity" for TechDocs, or "url" for any other site.',
    });
  }

  const entity = fields.text('entity');
  const folder = fields.accept('path', parseFolder(fields.text('path') ?? ''));
  if (!entity) return undefined;
  const entityRef = normalizeEntityRef(entity);
  if (entityRef) return entityToRoot(entityRef, folder);
  return fields.reject(['entity'], {
    message: `${quote(entity)} is not an entity reference.`,
    remedy: 'Write kind:namespace/name, as in component:default/payments.',
  });
}

function readLanguage(fields: Fields): string | undefined {
  const text = fields.requiredText('language');
  if (!text) return undefined;
  return (
    canonicalLanguage(text) ??
    fields.reject(['language'], {
      message: `${quote(text)} is not a language tag.`,
      remedy: LANGUAGE_REMEDY,
    })
  );
}

function readVersion(fields: Fields): string | undefined {
  const { version } = fields.values;
  if (typeof version !== 'number') return fields.text('version');
  fields.warn(['version'], {
    message: `"version" is the number ${version}, and numbers lose their trailing zeros (3.10 becomes 3.1).`,
    remedy: 'Put the version in quotes.',
  });
  return String(version);
}

function readContribute(fields: Fields): string | undefined {
  if (!fields.has('contribute')) return undefined;
  const { contribute } = fields.values;
  const address = asWebAddress(contribute);
  if (address) return address;
  return fields.skip(['contribute'], {
    message: `"contribute" is ${quote(contribute)}, not an http(s) address, so the link is dropped.`,
    remedy: 'Give an address that starts with https://.',
  });
}

function listRules(fields: Fields): unknown[] {
  if (!fields.has('rules')) return [];
  const { rules } = fields.values;
  return typeof rules === 'string'
    ? [rules]
    : (fields.list('rules', LIMITS.rules) ?? []);
}

function parseRules(
  texts: unknown[],
  fields: Fields,
  cache: RuleCache,
): Site['rules'] {
  return texts.map((text, position) => {
    if (typeof text !== 'string') {
      return fields.skip(['rules', position], {
        message: `A rule must be text, not ${quote(text)}.`,
        remedy: 'Put it in quotes, as in "* > *".',
      });
    }
    let rule = cache.get(text);
    if (!rule) {
      rule = parseRule(text.trim());
      cache.set(text, rule);
    }
    return isFault(rule) ? fields.skip(['rules', position], rule) : rule;
  });
}

function readPages(fields: Fields): string[] | undefined {
  const pages = fields.list('pages', LIMITS.pages);
  const position = pages?.findIndex(page => typeof page !== 'string') ?? -1;
  if (position < 0) return pages as string[] | undefined;
  return fields.reject(['pages', position], {
    message: `Page ${position + 1} must be text, not ${quote(pages?.[position])}.`,
    remedy: 'Put it in quotes; the home page is "".',
  });
}

function parseOnFirstUse(site: Site, texts: unknown[], cache: RuleCache): Site {
  let rules: Site['rules'] | undefined;
  return Object.defineProperty(site, 'rules', {
    get: () => (rules ??= parseRules(texts, new Fields({}), cache)),
  });
}

/**
 * Checks one sitefile by itself, and reports all that is wrong with it at once.
 * With `defersRules`, its rules are parsed when first used, and go unreported.
 */
export function readSitefile(
  sitefile: unknown,
  ruleCache: RuleCache = new Map(),
  defersRules = false,
): ReadSitefile {
  if (!isRecord(sitefile)) {
    const message = `A sitefile must be a map, not ${quote(sitefile)}.`;
    const remedy =
      'Give it an id, a url and a language; a file is brought in with $include.';
    return { problems: [{ severity: 'error', path: [], message, remedy }] };
  }

  const fields = new Fields(sitefile);
  const id = fields.requiredText('id');
  const title = fields.text('title');
  const root = readRoot(fields);
  const language = readLanguage(fields);
  const version = readVersion(fields);
  const contribute = readContribute(fields);
  const origin = fields.text('origin');
  const texts = listRules(fields);
  const rules = defersRules ? [] : parseRules(texts, fields, ruleCache);
  const pages = readPages(fields);
  fields.warnOfUnknownKeys();

  const { problems, isUsable } = fields;
  if (!isUsable || !id || !root || !language) return { id, problems };
  const site = {
    id,
    title: title ?? id,
    language,
    root,
    version,
    contribute,
    origin,
    rules,
    pages,
  };
  const isDeferred = defersRules && texts.length > 0;
  return {
    id,
    problems,
    site: isDeferred ? parseOnFirstUse(site, texts, ruleCache) : site,
  };
}
