import { toMachineLanguage } from 'backstage-plugin-techdocs-translations-common';
import type { Engine } from '../../api/machine/Machine';
import { useProviders } from '../../api/machine/useProviders';
import { useLoad } from '../../api/useLoad';
import { allowsSome, usePermission } from './permission';
import type { Source } from './source';

export interface EngineState {
  engine?: Engine;
  /** The providers could not say which languages they have. */
  error?: Error;
  /** None may, the catalog cannot say whether any may, or none can. */
  lack?: 'forbidden' | 'unchecked' | 'unsupported';
  staysOnDevice: boolean;
  retry(): void;
}

/** Finds who would translate a page, without sending any of it. */
export function useEngine(
  source: Source,
  language: string | undefined,
): EngineState {
  const machine = useProviders();
  const permission = usePermission(source.alternate);
  const staysOnDevice = permission !== 'anywhere';
  const target =
    language && allowsSome(permission) && toMachineLanguage(language);
  const { value, error, retry } = useLoad(
    () =>
      target
        ? machine
            .findEngine({ source: source.language, target }, staysOnDevice)
            .then(engine => ({ engine }))
        : undefined,
    [machine, source.language, target, staysOnDevice],
  );

  let lack: EngineState['lack'];
  if (permission === 'nowhere') lack = 'forbidden';
  else if (permission === 'unknown') lack = 'unchecked';
  else if (value && !value.engine) lack = 'unsupported';
  return { engine: value?.engine, error, lack, staysOnDevice, retry };
}
