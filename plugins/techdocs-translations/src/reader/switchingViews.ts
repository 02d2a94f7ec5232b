export { AutomaticSwitch } from '../page/AutomaticSwitch';
export { NotFoundNotice, StatusNotice } from '../page/Notices';
export { SectionArrival } from '../page/SectionArrival';
export { LanguageMenu } from '../switcher/LanguageMenu';

// Apart from the others, because it brings a sentence in each of many languages.
export const loadOffer = () => import('../page/Offer');
