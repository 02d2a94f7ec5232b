import type { Steps } from 'backstage-plugin-techdocs-translations-common';

const SLICE_MS = 10;

/** Lets long work hand the thread back to the page. Await `rest` whenever it `isDue`, which throws once the work is cancelled. */
export class Pace {
  private since = performance.now();

  constructor(private readonly signal?: AbortSignal) {}

  get isDue(): boolean {
    return performance.now() - this.since > SLICE_MS;
  }

  async run<T>(steps: Steps<T>): Promise<T> {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (this.isDue) await this.rest();
    }
  }

  async rest(): Promise<void> {
    // A timer would be throttled to 4 ms.
    const { port1, port2 } = new MessageChannel();
    await new Promise(resolve => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    port1.close();
    this.signal?.throwIfAborted();
    this.since = performance.now();
  }
}
