import {
  applyMapping,
  Direction,
  hasPage,
  Place,
  Rule,
  Site,
  trimSlashes,
} from 'backstage-plugin-techdocs-translations-common';

export interface NumberedRule {
  rule: Rule;
  /** Counted from 0. */
  position: number;
}

export interface Step extends NumberedRule {
  result: Place;
  /** An earlier rule matched too, but gave a page that does not exist. */
  isFallback: boolean;
}

export function numberRules(site: Site): NumberedRule[] {
  return site.rules.flatMap((rule, position) =>
    rule ? [{ rule, position }] : [],
  );
}

/** The direction that a rule's arrow points in. */
export function writtenDirection({ text }: Rule): Direction {
  return text.split('|', 1)[0].includes('<') ? 'toOriginal' : 'toTranslation';
}

/** A translation's rules in one direction, by how their patterns start: each rule is tried against all. */
export class RuleIndex {
  private readonly byStart = new Map<string, NumberedRule[]>();
  private readonly startLengths = new Set<number>();

  constructor(
    rules: readonly NumberedRule[],
    readonly direction: Direction,
    /** The pages of the site that this direction leads to. */
    readonly targetPages: Site['pages'],
  ) {
    for (const numbered of rules) {
      const start = trimSlashes(numbered.rule[direction].from.path[0]);
      const alike = this.byStart.get(start) ?? [];
      alike.push(numbered);
      this.byStart.set(start, alike);
      this.startLengths.add(start.length);
    }
  }

  /** Every rule that matches a place, in order, whether or not its result exists. */
  *matches(place: Place): Generator<Step> {
    const candidates = [...this.startLengths]
      .filter(length => length <= place.path.length)
      .flatMap(length => this.byStart.get(place.path.slice(0, length)) ?? [])
      .sort((a, b) => a.position - b.position);
    let isFallback = false;
    for (const numbered of candidates) {
      const result = applyMapping(numbered.rule[this.direction], place);
      if (!result) continue;
      yield { ...numbered, result, isFallback };
      isFallback = true;
    }
  }

  /** The step that a reader at this place takes. */
  take(place: Place): Step | undefined {
    for (const step of this.matches(place)) {
      if (!this.targetPages || hasPage(this.targetPages, step.result.path))
        return step;
    }
    return undefined;
  }
}

export type Indexes = Record<Direction, RuleIndex>;
