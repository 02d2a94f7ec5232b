import { createContext } from 'react';

/** How features take part in a switch. The wiring provides it. */
export interface SwitchSteps {
  /** Adds what is to stay on to an address in the portal. */
  carry(url: string, language: string): string;
  /** Notes where the reader is. The id that it returns is in the arrival. */
  depart(hash: string, isAutomatic: boolean): number | undefined;
  /** The reader has asked for a language. */
  onPick(): void;
}

export const SwitchStepsContext = createContext<SwitchSteps>(undefined!);
