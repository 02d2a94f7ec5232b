import {
  applyMapping,
  Fault,
  Pattern,
  Place,
  quote,
} from 'backstage-plugin-techdocs-translations-common';
import { fillPattern, isSamePage } from './places';
import {
  Indexes,
  NumberedRule,
  RuleIndex,
  Step,
  writtenDirection,
} from './RuleIndex';

// No pattern has this character, so only a wildcard can match it.
const ANYTHING = '\uE000';

/** Places that stand for all that a pattern matches: another that matches these matches the rest. */
function probesOf(pattern: Pattern): Place[] {
  return [ANYTHING, `${ANYTHING}.${ANYTHING}`].map(text =>
    fillPattern(pattern, text),
  );
}

/** An earlier rule that takes everything this one would, in one direction. */
function findHider(
  { rule, position }: NumberedRule,
  index: RuleIndex,
  hasPages: boolean,
): Step | undefined {
  const mapping = rule[index.direction];
  let hider: Step | undefined;
  for (const probe of probesOf(mapping.from)) {
    const own = applyMapping(mapping, probe);
    hider = undefined;
    for (const step of index.matches(probe)) {
      if (!own || step.position >= position) break;
      // With page lists, a rule with another result is a fallback for when the earlier one's is missing.
      const isRepeat =
        isSamePage(step.result, own) && mapping.transforms.length === 0;
      if (!hasPages || isRepeat || step.rule.text === rule.text) {
        hider = step;
        break;
      }
    }
    if (!hider) return undefined;
  }
  return hider;
}

/**
 * Finds a rule that is never used in the direction of its arrow. To be hidden
 * the other way only is how an ambiguous way back gets settled.
 */
export function checkHidden(
  numbered: NumberedRule,
  indexes: Indexes,
): Fault | undefined {
  const { toTranslation, toOriginal } = indexes;
  const hasPages = Boolean(toTranslation.targetPages || toOriginal.targetPages);
  const there = findHider(numbered, toTranslation, hasPages);
  const back = findHider(numbered, toOriginal, hasPages);
  const hider =
    writtenDirection(numbered.rule) === 'toTranslation' ? there : back;
  if (!hider) return undefined;

  const number = hider.position + 1;
  const side = there ? 'original' : 'translation';
  const hidden = `This rule is hidden by rule ${number}, ${quote(hider.rule.text)}, which matches first`;
  const move = `Move it above rule ${number}, or remove it.`;
  return there && back
    ? { message: `${hidden} in both directions.`, remedy: move }
    : {
        message: `${hidden} on every page of the ${side} that this one matches.`,
        remedy: `${move} If it is meant only for the other direction, turn its arrow round.`,
      };
}
