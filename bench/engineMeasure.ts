import { median } from './report';

const WARM_UP_ROUNDS = 3;
const ROUNDS = 15;

function collectGarbage(): void {
  if (!globalThis.gc) throw new Error('Run this with node --expose-gc.');
  globalThis.gc();
}

/** Results are kept here, so that the compiler cannot drop the work. */
const kept: unknown[] = [];

/** A round of one call for each input, which returns the milliseconds per call. */
export function perCall<T>(
  inputs: readonly T[],
  call: (input: T) => unknown,
): () => number {
  return () => {
    const start = performance.now();
    for (const input of inputs) kept[0] = call(input);
    return (performance.now() - start) / inputs.length;
  };
}

/** Each contender's median. They take turns, so that a busy spell slows them alike. */
export function race(...contenders: (() => number)[]): number[] {
  const samples = contenders.map((): number[] => []);
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    contenders.forEach((run, i) => {
      const time = run();
      if (round >= 0) samples[i].push(time);
    });
  }
  return samples.map(median);
}

/** The bytes of heap that stay in use for what `build` returns. */
export function retainedBytes(build: () => unknown): number {
  kept[0] = undefined;
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  kept[0] = build();
  collectGarbage();
  return process.memoryUsage().heapUsed - before;
}
