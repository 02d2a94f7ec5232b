import { toMachineLanguage } from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useState } from 'react';
import { useClient } from '../../api/ClientProvider';
import { machineOf } from '../../api/machine/machineOf';
import type { Engine } from '../../api/machine/Machine';
import { allowsSome, usePermission } from './permission';
import type { Source } from './source';

export interface EngineState {
  engine?: Engine;
  /** The providers could not say which languages they have. */
  error?: Error;
  /** None may, the catalog cannot say whether any may, or none can. */
  lack?: 'forbidden' | 'unchecked' | 'unsupported';
  staysOnDevice?: boolean;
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
    if (!target || !allowsSome(permission)) return undefined;
    let isCurrent = true;
    const staysOnDevice = permission === 'device';
    machineOf(client)
      .findEngine({ source: source.language, target }, staysOnDevice)
      .then(
        (engine): EngineState =>
          engine ? { engine, staysOnDevice } : { lack: 'unsupported' },
        error => ({ error }),
      )
      .then(state => isCurrent && setFound({ ...state, key }));
    return () => {
      isCurrent = false;
    };
  }, [client, source.language, target, permission, key]);

  if (permission === 'nowhere') return { lack: 'forbidden' };
  if (permission === 'unknown') return { lack: 'unchecked' };
  return found.key === key ? found : {};
}
