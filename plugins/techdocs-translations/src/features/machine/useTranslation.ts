import { useAnalytics } from '@backstage/core-plugin-api';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { Cell, useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import type { Engine } from '../../api/machine/Machine';
import { requestsTo } from '../../api/machine/Requests';
import { useProviders } from '../../api/machine/useProviders';
import { useDirectionStyle } from '../../reader/direction';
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
  const machine = useProviders();
  const found = useEngine(source, language);
  const { engine, staysOnDevice, retry: findAgain } = found;
  const isWaiting = useCell(
    engine ? requestsTo(engine.provider).isWaiting : NEVER,
  );
  const [state, setState] = useState<Partial<Translation>>({});
  useDirectionStyle(engine?.pair.target);
  const page = scope === 'page' ? content?.root : undefined;

  useLayoutEffect(() => {
    if (!engine || !roots) return undefined;
    const stop = new AbortController();
    const rewrite = new Rewrite(roots, engine.pair, page);
    const end = (last: Partial<Translation>) =>
      !stop.signal.aborted && setState(before => ({ ...before, ...last }));

    /** Hands over to the next provider, where this one could not get ready and that one may. */
    async function fail(error: Error, { provider, pair }: Engine) {
      const next =
        machine.isUnready(provider) &&
        (await machine.findEngine(pair, staysOnDevice).catch(() => undefined));
      if (!next || machine.isUnready(next.provider)) end({ error });
      else if (!stop.signal.aborted) findAgain();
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
  }, [client, machine, engine, staysOnDevice, findAgain, roots, page, view]);

  const isInUse = Boolean(engine && roots);
  const { source: from = '', target = '' } = engine?.pair ?? {};
  const lastUse = useRef<string>();
  const provider = engine?.provider.id ?? '';
  const thisUse = [view.host, view.path, target, provider].join(' ');
  useEffect(() => {
    // TechDocs renders a page several times, and that is one use.
    if (!isInUse || lastUse.current === thisUse) return;
    lastUse.current = thisUse;
    analytics.captureEvent('machine-translate', target, {
      attributes: { from, path: view.path, provider, scope },
    });
  }, [analytics, isInUse, thisUse, from, target, view, provider, scope]);

  function retry(): void {
    client.retry();
    findAgain();
  }
  return { ...found, ...state, isWaiting, retry };
}
