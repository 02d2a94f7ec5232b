import type { Client } from '../Client';
import { Machine } from './Machine';

export function machineOf(client: Client): Machine {
  return client.keep(
    Machine,
    () => new Machine(client.apis, client.settings.machineTranslation),
  );
}
