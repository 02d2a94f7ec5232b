import { findingKey } from 'backstage-plugin-techdocs-translations-common';
import { useClient } from '../../api/ClientProvider';
import { useLoad } from '../../api/useLoad';
import { usePage } from '../../reader/PageModel';
import { logOnce } from '../../ui/log';
import type { Comparison } from './compareInView';
import { sourceOf } from './source';

// Chromium may begin no idle period on a page that draws nothing.
const LONGEST_WAIT_MS = 1_000;

const whenIdle = () =>
  new Promise(resolve =>
    typeof requestIdleCallback === 'function'
      ? requestIdleCallback(resolve, { timeout: LONGEST_WAIT_MS })
      : setTimeout(resolve),
  );

/** Compares a translated page with its original, once it is shown and the browser is idle. Text that a machine has replaced is not compared. */
export function useComparison(isReplaced: boolean): Comparison | undefined {
  const client = useClient();
  const page = usePage();
  const { content, inView, settings, isLoading } = page;
  const source = sourceOf(page);
  const isRecordedCopy = inView?.status === 'copy' && !inView.finding;
  // Until the catalog has answered, the original may be one that the reader must not see.
  const isDue =
    settings.compare && !isLoading && !isRecordedCopy && !isReplaced;
  // A stamp may overrule what the pages show, once two builds have been compared.
  const vouched = inView?.site.statuses?.vouched;

  async function compare(signal: AbortSignal) {
    await whenIdle();
    const { compareInView } = await import('./compareInView');
    if (signal.aborted) return undefined;
    const comparison = await compareInView(client, page, source!, signal);
    if (comparison && !signal.aborted)
      client.learn(new Map([[findingKey(inView!.url), comparison.finding]]));
    return comparison;
  }
  const address = source && findingKey(source.url);
  const { last, error } = useLoad(
    signal => (isDue && content && source ? compare(signal) : undefined),
    [client, content, address, source?.site.build?.builtAt, isDue, vouched],
  );
  if (error)
    logOnce(`The page could not be compared with ${address}: ${error}`);
  return source && last?.content === content ? last : undefined;
}
