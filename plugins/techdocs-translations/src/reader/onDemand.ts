import { lazy } from 'react';

type Views = typeof import('./switchingViews');

/** Most visits end without a switch, so all that one takes is a download of its own. */
const loadSwitchingViews = () => import('./switchingViews');

function onDemand<Name extends Exclude<keyof Views, 'loadOffer'>>(name: Name) {
  return lazy(async () => ({ default: (await loadSwitchingViews())[name] }));
}

export const AutomaticSwitch = onDemand('AutomaticSwitch');
export const LanguageMenu = onDemand('LanguageMenu');
export const NotFoundNotice = onDemand('NotFoundNotice');
export const SectionArrival = onDemand('SectionArrival');
export const StatusNotice = onDemand('StatusNotice');

export const Offer = lazy(async () => {
  const { loadOffer } = await loadSwitchingViews();
  return { default: (await loadOffer()).Offer };
});
