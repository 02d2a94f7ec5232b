import { TranslationFunction } from '@backstage/core-plugin-api/alpha';
import {
  machineMessages,
  techDocsTranslationsMachineTranslationRef,
} from './machineMessages';
import { useMessages } from './useWords';

export function useMachineWords(): TranslationFunction<
  typeof techDocsTranslationsMachineTranslationRef.T
> {
  return useMessages(machineMessages);
}
