import { useAnalytics } from '@backstage/core-plugin-api';
import { useEffect, useLayoutEffect, useState } from 'react';
import { Cell, useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import type { Engine } from '../../api/machine/Machine';
import { machineOf } from '../../api/machine/machineOf';
import { usePage } from '../../reader/PageModel';
import { Rewrite } from '../../reader/Rewrite';
import { fetchPassageCheck } from '../../reader/servedText';
import type { Source } from './source';
import { Progress, translatePassages } from './translatePassages';
import { EngineState, useEngine } from './useEngine';

const NEVER = new Cell(false);

export interface Translation extends EngineState, Partial<Progress> {
  isFinished?: boolean;
  /** The service is busy, and will be asked again. */
  isWaiting: boolean;
  retry(): void;
}

/** Keeps some blocks translated for as long as it is mounted. Without a language it does nothing. */
export function useTranslation(
  scope: 'page' | 'section',
  roots: readonly Element[] | undefined,
  source: Source,
  language: string | undefined,
): Translation {
  const client = useClient();
  const analytics = useAnalytics();
  const { view, content } = usePage();
  const [attempt, setAttempt] = useState(0);
  const found = useEngine(source, language, attempt);
  const { engine, staysOnDevice = true } = found;
  const isWaiting = useCell(engine?.requests.isWaiting ?? NEVER);
  const [state, setState] = useState<Partial<Translation>>({});
  const page = scope === 'page' ? content?.root : undefined;

  useLayoutEffect(() => {
    if (!engine || !roots) return undefined;
    const stop = new AbortController();
    const rewrite = new Rewrite(roots, engine.pair, page);
    const machine = machineOf(client);
    const end = (last: Partial<Translation>) =>
      !stop.signal.aborted && setState(before => ({ ...before, ...last }));

    /** Hands over to the next provider, where this one could not get ready and that one may. */
    async function fail(error: Error, { provider, pair }: Engine) {
      const next =
        machine.isUnready(provider) &&
        (await machine.findEngine(pair, staysOnDevice).catch(() => undefined));
      if (!next || machine.isUnready(next.provider)) end({ error });
      else if (!stop.signal.aborted) setAttempt(last => last + 1);
    }

    translatePassages(rewrite, {
      machine,
      engine,
      signal: stop.signal,
      // A section is of a page that was fetched from its own entity.
      fetchCheck: page && (() => fetchPassageCheck(client, view)),
      onProgress: setState,
    }).then(
      () => end({ isFinished: true }),
      error => fail(error, engine),
    );
    return () => {
      stop.abort();
      rewrite.undo();
      setState({});
    };
  }, [client, engine, staysOnDevice, roots, page, view]);

  const isInUse = Boolean(engine && roots);
  const { source: from = '', target = '' } = engine?.pair ?? {};
  const [use, setUse] = useState<string>();
  const provider = engine?.provider.id ?? '';
  const thisUse = [view.host, view.path, target, provider].join(' ');
  useEffect(() => {
    // TechDocs renders a page several times, and that is one use.
    if (!isInUse || use === thisUse) return;
    setUse(thisUse);
    analytics.captureEvent('machine-translate', target, {
      attributes: { from, path: view.path, provider, scope },
    });
  }, [analytics, isInUse, use, thisUse, from, target, view, provider, scope]);

  function retry(): void {
    client.retry();
    setAttempt(attempt + 1);
  }
  return { ...found, ...state, isWaiting, retry };
}
