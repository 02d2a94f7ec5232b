import {
  Fault,
  Place,
  Rule,
} from 'backstage-plugin-techdocs-translations-common';
import { fillPattern, isSamePage, pageToPlace, showPlace } from './places';
import {
  Indexes,
  NumberedRule,
  RuleIndex,
  Step,
  writtenDirection,
} from './RuleIndex';

const FILTER_INPUTS = ['myPage', 'my.page', 'my_page', 'my-page', 'my/page'];

/**
 * Made-up pages for a site that lists none. A filter gets only names that it
 * changes: nearly every filter confuses names that a site may well not have.
 */
function samplesOf(rule: Rule, index: RuleIndex): Place[] {
  if (writtenDirection(rule) !== index.direction) return [];
  const { from, transforms } = rule[index.direction];
  const changed = FILTER_INPUTS.filter(name => transforms[0]?.(name) !== name);
  const names = transforms.length > 0 ? changed : ['my-page'];
  return ['page', ...names]
    .map(name => fillPattern(from, name))
    .filter(place => index.take(place)?.rule === rule);
}

function describe(start: Place, out: Step, back: Step | undefined): Fault {
  const there = `This rule does not come back to the page it began with: ${showPlace(start)} leads to ${showPlace(out.result)}`;
  if (!back) {
    return {
      message: `${there}, which leads to no page.`,
      remedy: 'Add a rule for that page above this one.',
    };
  }
  const message = `${there}, which rule ${back.position + 1} takes to ${showPlace(back.result)}.`;
  if (back.position === out.position) {
    return {
      message,
      remedy:
        'Add a rule for such pages above it, or make its patterns and filters unambiguous.',
    };
  }
  return {
    message,
    remedy: `Put the narrower rule first. If both pages share one counterpart, write the rule for the way back first, with < as its arrow.`,
  };
}

function checkTrip(
  start: Place,
  out: Step,
  there: RuleIndex,
  home: RuleIndex,
): Fault | undefined {
  if (out.isFallback) return undefined;
  const back = home.take(out.result);
  if (back && isSamePage(back.result, start)) return undefined;
  // Two rules with opposite arrows say on purpose where each direction leads.
  const isSettled =
    back &&
    writtenDirection(out.rule) === there.direction &&
    writtenDirection(back.rule) === home.direction;
  return isSettled ? undefined : describe(start, out, back);
}

/** The first failed round trip of each rule, by its position. Real pages are used where they are listed. */
export function checkRoundTrips(
  rules: readonly NumberedRule[],
  { toTranslation, toOriginal }: Indexes,
): Map<number, Fault> {
  const faults = new Map<number, Fault>();
  for (const [there, home] of [
    [toTranslation, toOriginal],
    [toOriginal, toTranslation],
  ]) {
    const starts =
      home.targetPages?.map(pageToPlace) ??
      rules.flatMap(({ rule }) => samplesOf(rule, there));
    for (const start of starts) {
      const out = there.take(start);
      if (!out || faults.has(out.position)) continue;
      const fault = checkTrip(start, out, there, home);
      if (fault) faults.set(out.position, fault);
    }
  }
  return faults;
}
