export interface Row {
  what: string;
  figure: string;
  baseline: string;
  target: string;
  met: boolean;
}

export function time(ms: number): string {
  return ms < 1 ? `${(ms * 1000).toPrecision(3)} µs` : `${ms.toFixed(1)} ms`;
}

export const kilobytes = (bytes: number) => `${(bytes / 1e3).toFixed(1)} kB`;
export const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export function atMost(
  factor: number,
  what: string,
  figure: number,
  baselineName: string,
  baseline: number,
): Row {
  return {
    what,
    figure: `${time(figure)} (${(figure / baseline).toFixed(1)}×)`,
    baseline: `${baselineName}: ${time(baseline)}`,
    target: `at most ${factor}×`,
    met: figure <= factor * baseline,
  };
}

/** Prints rows of the Markdown table that scripts/bench begins. */
export function print(rows: Row[]): void {
  for (const { what, figure, baseline, target, met } of rows) {
    console.log(
      `| ${[what, figure, baseline, target, met ? 'met' : 'missed'].join(' | ')} |`,
    );
  }
}
