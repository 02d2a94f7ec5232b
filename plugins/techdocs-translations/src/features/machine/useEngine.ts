import { toMachineLanguage } from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useState } from 'react';
import { useClient } from '../../api/ClientProvider';
import { machineOf } from '../../api/machine/machineOf';
import type { Engine } from '../../api/machine/Requests';
import { usePermission } from './permission';
import type { Source } from './source';

export interface EngineState {
  engine?: Engine;
  /** The providers could not say which languages they have. */
  error?: Error;
  /** It is known that none may, or none can. */
  lack?: 'forbidden' | 'unsupported';
}

/** Finds who would translate a page, without sending any of it. Another `attempt` asks again. */
export function useEngine(
  source: Source,
  language: string | undefined,
  attempt = 0,
): EngineState {
  const client = useClient();
  const permission = usePermission(source.alternate);
  const target = language && toMachineLanguage(language);
  const key = [source.language, target, permission, attempt].join();
  const [found, setFound] = useState<EngineState & { key?: string }>({});

  useEffect(() => {
    if (!target || !permission || permission === 'nowhere') return undefined;
    let isCurrent = true;
    machineOf(client)
      .findEngine({ source: source.language, target }, permission === 'device')
      .then(
        (engine): EngineState =>
          engine ? { engine } : { lack: 'unsupported' },
        error => ({ error }),
      )
      .then(state => isCurrent && setFound({ ...state, key }));
    return () => {
      isCurrent = false;
    };
  }, [client, source.language, target, permission, key]);

  if (permission === 'nowhere') return { lack: 'forbidden' };
  return found.key === key ? found : {};
}
