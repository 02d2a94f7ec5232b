import { isKnownLanguage } from '../languages/tags';
import { Problem, quote } from '../problems';
import { Pattern } from '../rules/parsePattern';
import { Rule } from '../rules/parseRule';
import { isSameRoot } from './roots';
import { Root, Site } from './site';

type Slip = Pick<Problem, 'path' | 'message' | 'remedy'>;

interface Side {
  /** Still encoded, so that encoding a character says it is meant. */
  written: string;
  root: Root;
}

function spell({ path, fragment, parameters }: Pattern): string {
  return JSON.stringify([path, fragment, parameters]);
}

function repeatsRoot({ written, root }: Side): boolean {
  return written.replace(/^\/+/, '').startsWith(`${root.path}/`);
}

function namesSource({ written, root }: Side): boolean {
  return !root.host && written.endsWith('.md');
}

function findRuleSlip(
  { text, toTranslation: { from, to, transforms } }: Rule,
  site: Site,
  origin: Site,
): Omit<Slip, 'path'> | undefined {
  const [left, right] = text.split(/[<>|]/);
  const sides = [
    { written: left.trim(), root: origin.root },
    { written: right.trim(), root: site.root },
  ];
  const belowHost = sides.filter(({ root }) => root.path);

  if (/^[^|]*(?:[-=]>|<[-=])/.test(text)) {
    return {
      message: `In ${quote(text)}, the - or = beside the arrow is read as part of a path.`,
      remedy: 'Write the arrow as > or <, with a space on each side.',
    };
  }
  if (
    isSameRoot(site.root, origin.root) &&
    transforms.length === 0 &&
    spell(from) === spell(to)
  ) {
    return {
      message: `This site has its origin's address, so ${quote(text)} passes the original's pages off as translated.`,
      remedy:
        'Give it its own url, entity or path, or make the two sides differ.',
    };
  }
  if (belowHost.length > 0 && belowHost.every(repeatsRoot)) {
    return {
      message: `${quote(text)} repeats the path of a site's root.`,
      remedy: 'Write only what follows each root.',
    };
  }
  if (sides.some(namesSource)) {
    return {
      message: `${quote(text)} names a Markdown source, and TechDocs has no page at such an address.`,
      remedy: 'Write the address of the page: guide/setup/ for guide/setup.md.',
    };
  }
  return undefined;
}

/** What the format allows, but a person has almost surely typed by mistake. */
export function findSlips(site: Site, origin: Site | undefined): Slip[] {
  const slips: Slip[] = [];
  if (!isKnownLanguage(site.language)) {
    slips.push({
      path: ['language'],
      message: `No language is known by the tag ${quote(site.language)}.`,
      remedy: "Use the language's code and not a country's: uk, not ua.",
    });
  }
  site.rules.forEach((rule, position) => {
    const slip = rule && origin && findRuleSlip(rule, site, origin);
    if (slip) slips.push({ ...slip, path: ['rules', position] });
  });
  return slips;
}
