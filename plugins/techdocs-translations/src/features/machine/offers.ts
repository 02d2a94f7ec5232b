// What is loaded once the menu or a page offers it.
export { LanguageDialog } from './LanguageDialog';
export { MachineButton, MachinePageButton } from './MachineButton';
export { MachineItems } from './MachineItems';
export { MachinePage } from './MachinePage';
export { MachineSection } from './MachineSection';
