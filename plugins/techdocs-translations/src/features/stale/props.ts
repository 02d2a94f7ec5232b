import { Alternate } from 'backstage-plugin-techdocs-translations-common';
import { ComponentType } from 'react';

/** What the wiring hands in of other features. */
export interface StaleProps {
  beside: { isOn: boolean; show(language: string): void };
  machine?: {
    /** It is on for the language in view. */
    isOn: boolean;
    Button: ComponentType<{ source: Alternate; onClick(): void }>;
    Section: ComponentType<{
      blocks: readonly Element[];
      source: Alternate;
      onClose(): void;
    }>;
  };
}
