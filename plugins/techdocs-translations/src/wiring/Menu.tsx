import { useSideBySideToggle } from '../features/side-by-side/candidates';
import { LanguageMenu, MenuProps } from '../features/switcher/LanguageMenu';

/** The language menu, with what other features add to it. */
export function Menu(props: MenuProps) {
  const toggles = [useSideBySideToggle()].flatMap(toggle => toggle ?? []);
  return <LanguageMenu {...props} toggles={toggles} />;
}
