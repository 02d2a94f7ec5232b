import useMediaQuery from '@material-ui/core/useMediaQuery';
import { PropsWithChildren } from 'react';
import { createPortal } from 'react-dom';
import { ClientProvider } from '../api/ClientProvider';
import { createChunk } from '../api/createChunk';
import { MachineTranslation } from '../features/machine/MachineTranslation';
import { useMachine } from '../features/machine/useMachine';
import { KeptPlace } from '../features/place/KeptPlace';
import { useDepart } from '../features/place/useDeparture';
import { PageSearch } from '../features/search/PageSearch';
import { SideBySide } from '../features/side-by-side/SideBySide';
import { useSideBySide } from '../features/side-by-side/useSideBySide';
import { Offer } from '../features/suggestion/Offer';
import { useSuggestion } from '../features/suggestion/useSuggestion';
import type { MenuProps } from '../features/switcher/LanguageMenu';
import { LanguageSwitcher } from '../features/switcher/LanguageSwitcher';
import { FailSafe } from '../reader/FailSafe';
import { PageProvider } from '../reader/PageModel';
import { StatusProvider } from '../reader/Status';
import { StatusLine } from '../reader/StatusLine';
import { SwitchStepsContext } from '../reader/switchSteps';
import { Seats } from '../reader/useSeats';
import { PageFeatures } from './PageFeatures';
import { useTurnOff } from './useTurnOff';

const useMenu = createChunk(() => import('./Menu'));

function Menu(props: MenuProps) {
  const menu = useMenu();
  return menu ? <menu.Menu {...props} /> : null;
}

function SwitchSteps({ children }: PropsWithChildren) {
  const { set } = useMachine();
  const steps = {
    carry: useSideBySide().carry,
    depart: useDepart(),
    // Whoever picks a language wants to read that one.
    onPick: () => set({ language: undefined }),
  };
  return (
    <SwitchStepsContext.Provider value={steps}>
      {children}
    </SwitchStepsContext.Provider>
  );
}

function Features({ header, subheader }: Seats) {
  const machine = useMachine();
  const turnOff = useTurnOff();
  const beside = useSideBySide().language;
  const { offered, isLeaving } = useSuggestion(!!(beside ?? machine.language));
  // On a phone the header has no room beside its title and search box.
  const isPhone = useMediaQuery('(max-width: 599px)', { noSsr: true });
  const inHeader = isPhone && subheader ? undefined : header;
  const switcher = (
    <FailSafe>
      {!isLeaving && (
        <LanguageSwitcher Menu={Menu} hasMore={!!machine.isOffered} />
      )}
    </FailSafe>
  );
  return (
    <>
      {inHeader && createPortal(switcher, inHeader)}
      {subheader &&
        createPortal(
          <>
            <StatusLine>
              <FailSafe>{offered && <Offer alternate={offered} />}</FailSafe>
              {!inHeader && switcher}
            </StatusLine>
            <PageFeatures />
          </>,
          subheader,
        )}
      <FailSafe>
        <MachineTranslation onTurnOff={turnOff} />
      </FailSafe>
      <FailSafe>
        <SideBySide shownIn={machine.shownIn} />
      </FailSafe>
      <FailSafe>
        <KeptPlace />
      </FailSafe>
      <FailSafe>
        <PageSearch />
      </FailSafe>
    </>
  );
}

export function DocsPage(seats: Seats) {
  return (
    <ClientProvider>
      <PageProvider>
        <SwitchSteps>
          <StatusProvider>
            <Features {...seats} />
          </StatusProvider>
        </SwitchSteps>
      </PageProvider>
    </ClientProvider>
  );
}
