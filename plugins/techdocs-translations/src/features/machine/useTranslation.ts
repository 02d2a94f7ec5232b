import { useAnalytics } from '@backstage/core-plugin-api';
import { useEffect, useLayoutEffect, useState } from 'react';
import { useClient } from '../../api/ClientProvider';
import { machineOf } from '../../api/machine/machineOf';
import { usePage } from '../../reader/PageModel';
import { Rewrite } from '../../reader/Rewrite';
import type { Source } from './source';
import { Progress, translatePassages } from './translatePassages';
import { EngineState, useEngine } from './useEngine';

export interface Translation extends EngineState, Partial<Progress> {
  isFinished?: boolean;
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
  const { engine } = found;
  const [state, setState] = useState<Omit<Translation, 'retry'>>({});
  const page = scope === 'page' ? content?.root : undefined;

  useLayoutEffect(() => {
    if (!engine || !roots) return undefined;
    const stop = new AbortController();
    const rewrite = new Rewrite(roots, engine.pair, page);
    const machine = machineOf(client);
    translatePassages(rewrite, { machine, engine }, stop.signal, setState)
      .then(
        () => ({ isFinished: true }),
        error => ({ error }),
      )
      .then(end => !stop.signal.aborted && setState(at => ({ ...at, ...end })));
    return () => {
      stop.abort();
      rewrite.undo();
      setState({});
    };
  }, [client, engine, roots, page]);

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

  return { ...found, ...state, retry: () => setAttempt(attempt + 1) };
}
