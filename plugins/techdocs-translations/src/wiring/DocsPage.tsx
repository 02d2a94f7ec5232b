import useMediaQuery from '@material-ui/core/useMediaQuery';
import { lazy } from 'react';
import { createPortal } from 'react-dom';
import { ClientProvider } from '../api/ClientProvider';
import { LinkChips } from '../features/link-chips';
import { mayTranslate } from '../features/machine/mayTranslate';
import { Navigation } from '../features/navigation';
import { Notices, Offer } from '../features/notices';
import { LanguageSwitcher } from '../features/switcher/LanguageSwitcher';
import { PageProvider, usePage } from '../reader/PageModel';
import { SubheaderLine } from '../reader/SubheaderLine';
import { usePageLanguage } from '../reader/usePageLanguage';
import { Seats } from '../reader/useSeats';
import { FailSafe } from '../ui/FailSafe';

const AutomaticSwitch = lazy(() =>
  import('../features/switcher/AutomaticSwitch').then(m => ({
    default: m.AutomaticSwitch,
  })),
);
const KeptPlace = lazy(() =>
  import('../features/place/KeptPlace').then(m => ({ default: m.KeptPlace })),
);
const Menu = lazy(() => import('./Menu').then(m => ({ default: m.Menu })));
const OutdatedNotice = lazy(() =>
  import('./OutdatedNotice').then(m => ({ default: m.OutdatedNotice })),
);
const StaleMarks = lazy(() =>
  import('./StaleMarks').then(m => ({ default: m.StaleMarks })),
);
const MachineMenu = lazy(() =>
  import('./MachineMenu').then(m => ({ default: m.MachineMenu })),
);
const MachineButton = lazy(() =>
  import('../features/machine/buttons').then(m => ({
    default: m.MachinePageButton,
  })),
);
const MachinePage = lazy(() =>
  import('../features/machine/MachinePage').then(m => ({
    default: m.MachinePage,
  })),
);
const SideBySide = lazy(() =>
  import('../features/side-by-side/SideBySide').then(m => ({
    default: m.SideBySide,
  })),
);

/** All that is done to a page, which is turned off together with the subheader addon. */
function PageFeatures() {
  usePageLanguage();
  const page = usePage();
  const { settings, inView } = page;
  return (
    <>
      <FailSafe>
        <Notices
          outdated={<OutdatedNotice />}
          action={
            <FailSafe>{mayTranslate(page) && <MachineButton />}</FailSafe>
          }
        />
      </FailSafe>
      <FailSafe>
        {inView?.status === 'outdated' && inView.site.build?.hasDetails && (
          <StaleMarks />
        )}
      </FailSafe>
      <FailSafe>
        <Navigation />
      </FailSafe>
      <FailSafe>{settings.linkChips && <LinkChips />}</FailSafe>
    </>
  );
}

function Features({ header, subheader }: Seats) {
  const page = usePage();
  const { isLeaving, needsGuide, beside, machine } = page;
  const hasMachine = mayTranslate(page);
  // On a phone the header has no room beside its title and search box.
  const isPhone = useMediaQuery('(max-width: 599px)', { noSsr: true });
  const inHeader = isPhone && subheader ? undefined : header;
  const switcher = (
    <FailSafe>
      <LanguageSwitcher
        Menu={hasMachine ? MachineMenu : Menu}
        hasMore={hasMachine}
      />
    </FailSafe>
  );
  return (
    <>
      {inHeader && createPortal(switcher, inHeader)}
      {subheader &&
        createPortal(
          <>
            <SubheaderLine>
              <FailSafe>
                <Offer />
              </FailSafe>
              {!inHeader && switcher}
            </SubheaderLine>
            <PageFeatures />
          </>,
          subheader,
        )}
      <FailSafe>{isLeaving && <AutomaticSwitch />}</FailSafe>
      <FailSafe>{machine && <MachinePage language={machine} />}</FailSafe>
      <FailSafe>{beside && <SideBySide />}</FailSafe>
      <FailSafe>{needsGuide && <KeptPlace />}</FailSafe>
    </>
  );
}

export function DocsPage(seats: Seats) {
  return (
    <ClientProvider>
      <PageProvider>
        <Features {...seats} />
      </PageProvider>
    </ClientProvider>
  );
}
