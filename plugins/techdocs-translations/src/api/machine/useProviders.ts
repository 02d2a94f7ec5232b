import { useApiHolder } from '@backstage/core-plugin-api';
import { useClient } from '../ClientProvider';
import { perApp } from '../perApp';
import { Machine } from './Machine';
import { machineTranslationApiRef } from './provider';

const useMachineOfApp = perApp(
  (...args: ConstructorParameters<typeof Machine>) => new Machine(...args),
);

export function useProviders(): Machine {
  const { apis, settings } = useClient();
  const added = useApiHolder().get(machineTranslationApiRef)?.providers ?? [];
  return useMachineOfApp(apis, settings.machineTranslation, added);
}
