import { readsAlike } from 'backstage-plugin-techdocs-translations-common';
import { createChunk } from '../api/createChunk';
import { LinkChips } from '../features/link-chips/LinkChips';
import { useMachine } from '../features/machine/useMachine';
import { useMachineOffers } from '../features/machine/useMachineOffers';
import { OwnNavigation } from '../features/navigation/OwnNavigation';
import { Notices } from '../features/notices/Notices';
import { useSideBySide } from '../features/side-by-side/useSideBySide';
import { StaleCount } from '../features/stale/StaleCount';
import { FailSafe } from '../reader/FailSafe';
import { usePage } from '../reader/PageModel';
import { usePageLanguage } from '../reader/usePageLanguage';

const useMarks = createChunk(() => import('../features/stale/StaleSections'));

/** All that is done to a page, which is turned off together with the subheader addon. */
export function PageFeatures() {
  usePageLanguage();
  const { settings, inView } = usePage();
  const { language, shownIn } = useMachine();
  const offers = useMachineOffers();
  const isBeside = useSideBySide().language !== undefined;
  const marks = useMarks(
    inView?.status === 'outdated' && !!inView.site.build?.hasDetails,
  );
  const machine = offers && {
    isOn: Boolean(language && inView && readsAlike(language, inView.language)),
    Button: offers.MachineButton,
    Section: offers.MachineSection,
  };
  return (
    <>
      <FailSafe>
        <Notices
          detail={<StaleCount />}
          action={<FailSafe>{offers && <offers.MachinePageButton />}</FailSafe>}
          isReplaced={shownIn !== undefined}
        />
      </FailSafe>
      <FailSafe>
        {marks && <marks.StaleSections machine={machine} isBeside={isBeside} />}
      </FailSafe>
      <FailSafe>
        <OwnNavigation />
      </FailSafe>
      <FailSafe>{settings.linkChips && <LinkChips />}</FailSafe>
    </>
  );
}
