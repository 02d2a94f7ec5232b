import {
  readAnswer,
  toMarkup,
} from 'backstage-plugin-techdocs-translations-common';
import type { Machine } from '../../api/machine/Machine';
import { BATCH, Engine, REQUESTS_AT_ONCE } from '../../api/machine/Requests';
import type { Passage } from '../../reader/passages';
import type { Rewrite } from '../../reader/Rewrite';

export interface Progress {
  total: number;
  done: number;
  /** Those of the done that stay in the original, because their answer was of no use. */
  unusable: number;
  /** The share of the provider's model that has arrived, while it is being downloaded. */
  download?: number;
}

/** Pixels from the window. What is folded away comes last. */
function distanceOf({ parent }: Passage): number {
  const { top, bottom, height } = parent.getBoundingClientRect();
  if (height === 0) return Number.MAX_SAFE_INTEGER;
  return Math.max(0, top - window.innerHeight, -bottom);
}

/** Takes the passages nearest to where the reader is now. Those in view wait for no others. */
function takeBatch(waiting: Map<Passage, string>): [Passage, string][] {
  const byDistance = [...waiting]
    .map(entry => ({ entry, distance: distanceOf(entry[0]) }))
    .sort((a, b) => a.distance - b.distance);
  const isInView = byDistance[0].distance === 0;
  const batch: [Passage, string][] = [];
  let characters = 0;
  for (const { entry, distance } of byDistance.slice(0, BATCH.texts)) {
    characters += entry[1].length;
    const isFull = characters > BATCH.characters || (isInView && distance > 0);
    if (isFull && batch.length > 0) break;
    batch.push(entry);
    waiting.delete(entry[0]);
  }
  return batch;
}

/** Translates in place. After a failure, what has been translated stays. */
export async function translatePassages(
  rewrite: Rewrite,
  { machine, engine }: { machine: Machine; engine: Engine },
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<void> {
  const { requests } = machine;
  const progress = { total: rewrite.passages.length, done: 0, unusable: 0 };
  const report = (download?: number) =>
    !signal.aborted && onProgress({ ...progress, download });

  function showIfAnswered([passage, markup]: [Passage, string]): boolean {
    const answer = requests.answerTo(engine, markup);
    if (answer === undefined || signal.aborted) return false;
    const pieces = readAnswer(answer, passage.pieces);
    if (pieces) rewrite.show(passage, pieces);
    else progress.unusable++;
    progress.done++;
    return true;
  }

  const waiting = new Map(
    rewrite.passages
      .map((each): [Passage, string] => [each, toMarkup(each.pieces).trim()])
      .filter(entry => !showIfAnswered(entry)),
  );
  report();
  if (waiting.size === 0) return;
  await machine.prepare(engine, {
    signal,
    onProgress: share => report(share < 1 ? share : undefined),
  });
  report();

  const failures: unknown[] = [];
  async function work(): Promise<void> {
    while (waiting.size > 0 && failures.length === 0 && !signal.aborted) {
      let batch = takeBatch(waiting);
      const showAnswers = () => {
        batch = batch.filter(entry => !showIfAnswered(entry));
        report();
      };
      const texts = batch.map(([, markup]) => markup);
      await requests
        .ask(engine, texts, signal, showAnswers)
        .catch(error => failures.push(error));
      showAnswers();
    }
  }
  await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, work));
  if (failures.length > 0) throw failures[0];
}
