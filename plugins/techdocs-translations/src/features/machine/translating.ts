// What is loaded once the reader starts a translation.
export { LanguageDialog } from './LanguageDialog';
export { MachinePage } from './MachinePage';
export { MachineSection } from './MachineSection';
