import { useSideBySideToggle } from '../features/side-by-side/candidates';
import {
  LanguageMenu,
  MenuProps,
  Toggle,
} from '../features/switcher/LanguageMenu';

/** The language menu, with what other features add to it. */
export function Menu({ more = [], ...props }: MenuProps & { more?: Toggle[] }) {
  const toggles = [useSideBySideToggle() ?? [], more].flat();
  return <LanguageMenu {...props} toggles={toggles} />;
}
