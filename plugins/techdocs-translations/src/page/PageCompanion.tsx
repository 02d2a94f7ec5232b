import { makeStyles } from '@material-ui/core/styles';
import { lazy, ReactNode, useEffect, useRef } from 'react';
import { useLocation } from 'react-router-dom';
import { FailSafe } from '../common/FailSafe';
import { CurrentPage, useCurrentPage } from '../reader/useCurrentPage';
import { usePageElement } from '../reader/usePageElement';
import { ReaderPlace } from '../reader/useReaderPlace';
import { useSuggestion } from '../reader/useSuggestion';
import { useSwitching } from '../reader/useSwitching';
import { Choice } from '../sources/choices';
import { NotFoundNotice, StatusNotice } from './Notices';
import { useLinkChips } from './useLinkChips';
import {
  useContentLanguage,
  useOwnLanguageNavigation,
  useSiteName,
} from './usePageLanguage';
import { useSectionArrival } from './useSectionArrival';

const Offer = lazy(async () => ({ default: (await import('./Offer')).Offer }));

const useStyles = makeStyles(
  {
    // The line takes no height: it lies in the margin above the content, which so never moves.
    line: {
      '--language-button-height': '26px',
      position: 'relative',
      zIndex: 1,
      display: 'flex',
      alignItems: 'center',
      justifyContent: 'flex-end',
      gap: 12,
      height: 26,
      marginTop: -26,
      // In a tab, and in the legacy reader, that margin is the content's own padding.
      'div:has(+ article) &': { marginTop: 0, marginBottom: -26 },
      pointerEvents: 'none',
      '& > *': { pointerEvents: 'auto' },
    },
    notFound: { position: 'relative', zIndex: 1, marginTop: 32 },
  },
  { name: 'TechDocsTranslationsSubheader' },
);

function useAutomaticSwitch(
  page: CurrentPage,
  choice: Choice | undefined,
  isRendered: boolean,
): void {
  const { open } = useSwitching(page);
  const location = useLocation();
  const left = useRef<unknown>();
  // Finding the same section takes this page's outline.
  const isReady =
    isRendered || !location.hash || page.current?.status === 'missing';

  useEffect(() => {
    if (!choice || !isReady || left.current === location) return;
    left.current = location;
    open(choice, 'automatic');
  });
}

/** All that happens to and around the docs page in view. */
export function PageCompanion({
  place,
  children,
}: {
  place: ReaderPlace;
  children: ReactNode;
}) {
  const classes = useStyles();
  const page = useCurrentPage(place);
  const element = usePageElement();
  const { automatic, offered } = useSuggestion(page);
  const isNotFound = page.current?.status === 'missing' && !element;

  useAutomaticSwitch(page, automatic, element !== undefined);
  useSectionArrival(element);
  useContentLanguage(element, page);
  useOwnLanguageNavigation(element, page);
  useSiteName(page);
  useLinkChips(element);

  return (
    <>
      <div className={classes.line}>
        <FailSafe>
          {offered && !isNotFound && <Offer page={page} choice={offered} />}
        </FailSafe>
        {children}
      </div>
      {element && <StatusNotice page={page} element={element} />}
      {isNotFound && (
        <div className={classes.notFound}>
          <NotFoundNotice page={page} />
        </div>
      )}
    </>
  );
}
