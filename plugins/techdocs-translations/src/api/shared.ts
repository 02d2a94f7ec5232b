import {
  createApiFactory,
  createApiRef,
  useApiHolder,
} from '@backstage/core-plugin-api';
import { useState } from 'react';
import { Cell } from './Cell';
import type { Client } from './Client';

/** A place that one of a reader's addons holds ready. */
export interface Seat {
  reader: unknown;
  location: 'header' | 'subheader';
  element: HTMLElement;
}

/** What the plugin's views share within an app. It starts out empty, to keep the app's initial JavaScript small. */
function createShared() {
  return {
    client: new Cell<Client | undefined>(undefined),
    /** The model of the page in view, for what stands outside the reader's addons. */
    page: new Cell<unknown>(undefined),
    seats: new Cell<readonly Seat[]>([]),
  };
}

type Shared = ReturnType<typeof createShared>;

const sharedApiRef = createApiRef<Shared>({
  id: 'plugin.techdocs-translations.shared',
});

export const sharedApiFactory = createApiFactory({
  api: sharedApiRef,
  deps: {},
  factory: createShared,
});

/** A legacy app finds no plugin inside a component of its own. A card there shares nothing, and works. */
export function useShared(): Shared {
  const [own] = useState(createShared);
  return useApiHolder().get(sharedApiRef) ?? own;
}
