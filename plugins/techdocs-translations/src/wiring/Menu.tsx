import { useMachine } from '../features/machine/useMachine';
import { useMachineOffers } from '../features/machine/useMachineOffers';
import { SideBySideItem } from '../features/side-by-side/SideBySideItem';
import { LanguageMenu, MenuProps } from '../features/switcher/LanguageMenu';
import { FailSafe } from '../reader/FailSafe';
import { useTurnOff } from './useTurnOff';

/** The language menu, with what other features add to it. */
export function Menu(props: MenuProps) {
  const { onClose } = props;
  const { shownIn } = useMachine();
  const offers = useMachineOffers();
  const turnOff = useTurnOff();
  return (
    <LanguageMenu {...props}>
      <FailSafe>
        <SideBySideItem shownIn={shownIn} onClose={onClose} />
      </FailSafe>
      <FailSafe>
        {offers && (
          <offers.MachineItems onTurnOff={turnOff} onClose={onClose} />
        )}
      </FailSafe>
    </LanguageMenu>
  );
}
