import { lazy } from 'react';
import { mayTranslate } from '../features/machine/mayTranslate';
import { StaleSections } from '../features/stale/StaleSections';
import { usePage } from '../reader/PageModel';

const machine = {
  Button: lazy(() =>
    import('../features/machine/buttons').then(m => ({
      default: m.MachineButton,
    })),
  ),
  Section: lazy(() =>
    import('../features/machine/MachineSection').then(m => ({
      default: m.MachineSection,
    })),
  ),
};

/** The marks of an outdated page, each with an offer to translate its section by machine. */
export function StaleMarks() {
  return (
    <StaleSections machine={mayTranslate(usePage()) ? machine : undefined} />
  );
}
