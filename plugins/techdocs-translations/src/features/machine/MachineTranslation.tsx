import { useEffect } from 'react';
import { createChunk } from '../../api/createChunk';
import { usePage } from '../../reader/PageModel';
import { useMachine } from './useMachine';
import { useHasProviders, useMachineOffers } from './useMachineOffers';

const useAvailability = createChunk(() => import('./availability'));

/** Translates the page in view while that is on, and finds out whether a page without other languages can be offered. */
export function MachineTranslation({ onTurnOff }: { onTurnOff(): void }) {
  const { language, isChoosing, set } = useMachine();
  const isAlone = usePage().alternates.length < 2;
  const alone = useAvailability(useHasProviders() && isAlone);
  const offers = useMachineOffers(Boolean(language || isChoosing));
  useEffect(() => () => set({ isChoosing: false }), [set]);
  return (
    <>
      {alone && <alone.Availability />}
      {offers && language && (
        <offers.MachinePage language={language} onTurnOff={onTurnOff} />
      )}
      {offers && isChoosing && <offers.LanguageDialog />}
    </>
  );
}
