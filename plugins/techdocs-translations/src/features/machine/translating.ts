// What is loaded once the reader opens the menu or starts a translation.
export { LanguageDialog } from './LanguageDialog';
export { MachineItems } from './MachineItems';
export { MachinePage } from './MachinePage';
export { MachineSection } from './MachineSection';
