import { useClient } from '../../api/ClientProvider';
import { usePage } from '../../reader/PageModel';
import { useSwitching } from '../../reader/useSwitching';

/** Turns machine translation on, into a language, or off. It then stays so from page to page. */
export function useMachineSwitch(): (language: string | undefined) => void {
  const { trail } = useClient();
  const { beside, written } = usePage();
  const { showBeside } = useSwitching();
  return machine => {
    trail.set({ ...trail.get(), machine });
    // The original would stand beside itself.
    if (!machine && beside && beside === written?.language)
      showBeside(undefined);
  };
}
