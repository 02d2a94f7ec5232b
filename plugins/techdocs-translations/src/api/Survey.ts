import type {
  DocsGroup,
  EntityDocs,
} from 'backstage-plugin-techdocs-translations-common';
import { Cell } from './Cell';
import type { Client } from './Client';
import { Pace } from './Pace';
import { Surveyed, surveyGroup } from './surveyGroup';

// Browsers open six connections to a host, and the rest of the portal needs some.
const GROUPS_AT_ONCE = 4;
const REPORT_EVERY_MS = 250;
const KEEP_MS = 5 * 60_000;

export interface SurveyState extends Surveyed {
  groups: readonly DocsGroup[];
  /** In builds. */
  done: number;
  total: number;
}

const sum = (counts: number[]) => counts.reduce((a, b) => a + b, 0);

/** Reads the builds of a whole catalog, a few at a time, for as long as somebody is looking. */
export class Survey {
  readonly state = new Cell<SurveyState | undefined>(undefined);
  private readonly results = new Map<string, Surveyed & { at: number }>();
  private queue: DocsGroup[] = [];

  constructor(private readonly client: Client) {}

  /** Goes on from where an earlier run stopped, and tries what failed again. */
  async run(
    groups: readonly DocsGroup[],
    visible: ReadonlyMap<string, EntityDocs>,
    signal: AbortSignal,
  ): Promise<void> {
    const { entryOf, outlined } = this.client.sitefiles.state.get();
    // All that a result was made from but the builds, so that it ends with any of that.
    const keyOf = ({ entities, sites }: DocsGroup) =>
      JSON.stringify([entities, sites.map(({ id }) => entryOf(id)?.sitefile)]);
    const keys = new Map(groups.map(group => [group, keyOf(group)]));
    const resultOf = (group: DocsGroup) => this.results.get(keys.get(group)!);
    const waiting = new Set(
      groups.filter(group => {
        const { at = 0, rows = [] } = resultOf(group) ?? {};
        return Date.now() - at > KEEP_MS || rows.some(row => row.error);
      }),
    );
    // Rules that are on their way bring another run.
    this.queue = [...waiting].filter(
      ({ sites }) => !sites.some(({ id }) => outlined.has(id)),
    );

    let timer: ReturnType<typeof setTimeout> | undefined;
    const report = () => {
      clearTimeout(timer);
      timer = undefined;
      if (signal.aborted) return;
      const results = groups.flatMap(group => resultOf(group) ?? []);
      const weigh = (some: readonly DocsGroup[]) =>
        sum(some.map(({ hosts }) => hosts.length || 1));
      this.state.set({
        groups,
        rows: results.flatMap(({ rows }) => rows),
        unbuilt: sum(results.map(({ unbuilt }) => unbuilt)),
        untranslated: sum(results.map(({ untranslated }) => untranslated)),
        done: weigh(groups) - weigh([...waiting]),
        total: weigh(groups),
      });
    };

    const pace = new Pace();
    const work = async () => {
      while (this.queue.length > 0 && !signal.aborted) {
        const group = this.queue.shift()!;
        const result = await surveyGroup(this.client, group, {
          visible,
          pace,
          signal,
        });
        if (signal.aborted) return;
        this.results.set(keys.get(group)!, { ...result, at: Date.now() });
        waiting.delete(group);
        const isFirst =
          result.rows.length > 0 && !this.state.get()?.rows.length;
        if (isFirst) report();
        else timer ??= setTimeout(report, REPORT_EVERY_MS);
        if (pace.isDue) await pace.rest();
      }
    };
    report();
    await Promise.all(Array.from({ length: GROUPS_AT_ONCE }, work));
    report();
  }

  /** Moves the docs that the reader is looking for to the front. */
  prefer(isWanted: (docs: EntityDocs) => boolean): void {
    const wanted = new Set(
      this.queue.filter(group => group.entities.some(isWanted)),
    );
    this.queue = [...wanted, ...this.queue.filter(group => !wanted.has(group))];
  }
}
