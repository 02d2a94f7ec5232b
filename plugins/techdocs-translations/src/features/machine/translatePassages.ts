import {
  EncodedPassage,
  encodePassage,
} from 'backstage-plugin-techdocs-translations-common';
import type { Engine, Machine } from '../../api/machine/Machine';
import { BATCH, requestsTo } from '../../api/machine/Requests';
import type { Passage } from '../../reader/passages';
import type { Rewrite } from '../../reader/Rewrite';

export interface Progress {
  total: number;
  done: number;
  /** Those of the done that stay in the original, because they could not be sent or their answer was of no use. */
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

/** The passages nearest to where the reader is now. Those in view wait for no others. */
function nextBatch(waiting: Map<Passage, EncodedPassage>): string[] {
  const nearest = [...waiting]
    .map(([passage, { texts }]) => ({ texts, distance: distanceOf(passage) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, BATCH.passages);
  const isInView = nearest[0].distance === 0;
  const batch: string[] = [];
  for (const { texts, distance } of nearest) {
    const isFull = [...batch, ...texts].join('').length > BATCH.characters;
    if (batch.length > 0 && (isFull || (isInView && distance > 0))) break;
    batch.push(...texts);
  }
  return batch;
}

interface Job {
  machine: Machine;
  engine: Engine;
  signal: AbortSignal;
  /** Called only if there is something to send. A passage that fails the check is not sent. */
  fetchCheck?(): Promise<(passage: Passage) => boolean>;
  onProgress(progress: Progress): void;
}

/** Translates in place. After a failure, what has been translated stays. */
export async function translatePassages(
  rewrite: Rewrite,
  { machine, engine, signal, fetchCheck, onProgress }: Job,
): Promise<void> {
  const { provider, pair } = engine;
  const requests = requestsTo(provider);
  const waiting = new Map(
    rewrite.passages.map(passage => [
      passage,
      encodePassage(passage.pieces, provider.format ?? 'html', pair),
    ]),
  );
  const total = waiting.size;
  let unusable = 0;

  function report(download?: number): void {
    if (!signal.aborted)
      onProgress({ total, done: total - waiting.size, unusable, download });
  }

  function showAnswered(): void {
    if (signal.aborted) return;
    for (const [passage, { texts, read }] of waiting) {
      const answers = texts.flatMap(
        text => requests.answerTo(pair, text) ?? [],
      );
      if (answers.length < texts.length) continue;
      const pieces = read(answers);
      if (pieces) rewrite.show(passage, pieces);
      else unusable++;
      waiting.delete(passage);
    }
    report();
  }

  showAnswered();
  if (waiting.size === 0) return;
  // Together, since a browser starts a download only just after a click.
  const [maySend] = await Promise.all([
    fetchCheck?.(),
    machine.prepare(engine, {
      signal,
      onProgress: share => report(share < 1 ? share : undefined),
    }),
  ]);
  for (const passage of waiting.keys()) {
    if (!maySend || maySend(passage)) continue;
    waiting.delete(passage);
    unusable++;
  }
  report();

  while (waiting.size > 0 && !signal.aborted) {
    const before = waiting.size;
    await requests
      .ask(nextBatch(waiting), { pair, signal, onPart: showAnswered })
      .finally(showAnswered);
    if (waiting.size === before)
      throw new Error('A passage is too long for its answer to be kept.');
  }
}
