import { choiceIn, choose } from '../../reader/folds';
import { areFolds, carryChoice, Pair } from '../../reader/pairParts';

/** Has paired tabs switch together, and paired details open together. The first side leads at the start. */
export function keepInStep(pairs: readonly Pair[], signal: AbortSignal): void {
  for (const [own, other] of pairs.filter(areFolds)) {
    const lead = (from: HTMLElement, to: HTMLElement) =>
      choose(to, carryChoice([from, to], choiceIn(from)));
    lead(own, other);
    for (const type of ['change', 'toggle']) {
      own.addEventListener(type, () => lead(own, other), { signal });
      other.addEventListener(type, () => lead(other, own), { signal });
    }
  }
}
