import { useMachineItems } from '../features/machine/useMachineItems';
import type { MenuProps } from '../features/switcher/LanguageMenu';
import { Menu } from './Menu';

/** The language menu of a portal that has machine translation. */
export function MachineMenu(props: MenuProps) {
  const { items, dialog } = useMachineItems();
  return (
    <>
      <Menu {...props} more={items} />
      {dialog}
    </>
  );
}
