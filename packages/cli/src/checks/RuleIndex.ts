import {
  applyMapping,
  Direction,
  hasPage,
  pageKey,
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

/** Rules by a text that their pattern starts with, or ends with. */
class Affixes {
  private readonly rules = new Map<string, NumberedRule[]>();
  private readonly lengths = new Set<number>();

  add(affix: string, rule: NumberedRule): void {
    const alike = this.rules.get(affix) ?? [];
    alike.push(rule);
    this.rules.set(affix, alike);
    this.lengths.add(affix.length);
  }

  find(cut: (length: number) => string): NumberedRule[] {
    return [...this.lengths].flatMap(
      length => this.rules.get(cut(length)) ?? [],
    );
  }
}

/** A translation's rules in one direction. Each rule is tried against all, so a scan would be quadratic. */
export class RuleIndex {
  private readonly starts = new Affixes();
  private readonly ends = new Affixes();

  constructor(
    rules: readonly NumberedRule[],
    readonly direction: Direction,
    /** The pages of the site that this direction leads to. */
    readonly targetPages: Site['pages'],
  ) {
    for (const numbered of rules) {
      const { path } = numbered.rule[direction].from;
      const start = trimSlashes(path[0]);
      const end = trimSlashes(path[path.length - 1]);
      if (end.length > start.length) this.ends.add(end, numbered);
      else this.starts.add(start, numbered);
    }
  }

  /** Every rule that matches a place, in order, whether or not its result exists. */
  *matches(place: Place): Generator<Step> {
    const { path } = place;
    const found = new Set([
      ...this.starts.find(length => path.slice(0, length)),
      ...[trimSlashes(path), pageKey(path)].flatMap(form =>
        this.ends.find(length => form.slice(-length)),
      ),
    ]);
    const candidates = [...found].sort((a, b) => a.position - b.position);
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
