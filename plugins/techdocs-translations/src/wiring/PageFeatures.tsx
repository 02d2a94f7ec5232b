import { readsAlike } from 'backstage-plugin-techdocs-translations-common';
import { LinkChips } from '../features/link-chips/LinkChips';
import { useMachine } from '../features/machine/useMachine';
import { useMachineOffers } from '../features/machine/useMachineOffers';
import { OwnNavigation } from '../features/navigation/OwnNavigation';
import { Notices } from '../features/notices/Notices';
import { useSideBySide } from '../features/side-by-side/useSideBySide';
import { Stale } from '../features/stale/Stale';
import { FailSafe } from '../reader/FailSafe';
import { usePage } from '../reader/PageModel';
import { usePageLanguage } from '../reader/usePageLanguage';

/** All that is done to a page, which is turned off together with the subheader addon. */
export function PageFeatures() {
  usePageLanguage();
  const { settings, inView } = usePage();
  const { language, shownIn } = useMachine();
  // Machine translation is offered in place of a page or a section that is lacking or behind.
  const isWanting =
    ['copy', 'missing', 'outdated'].includes(inView?.status ?? '') ||
    Boolean(inView?.finding?.sections.length);
  const offers = useMachineOffers(isWanting);
  const { language: second, show } = useSideBySide();
  const beside = { isOn: second !== undefined, show };
  const machine = offers && {
    isOn: Boolean(language && inView && readsAlike(language, inView.language)),
    Button: offers.MachineButton,
    Section: offers.MachineSection,
  };
  return (
    <>
      <FailSafe>
        <Notices
          action={<FailSafe>{offers && <offers.MachinePageButton />}</FailSafe>}
          isReplaced={shownIn !== undefined}
        />
      </FailSafe>
      <FailSafe>
        <Stale
          machine={machine}
          beside={beside}
          isReplaced={shownIn !== undefined}
        />
      </FailSafe>
      <FailSafe>
        <OwnNavigation />
      </FailSafe>
      <FailSafe>{settings.linkChips && <LinkChips />}</FailSafe>
    </>
  );
}
