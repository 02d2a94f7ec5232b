import { makeStyles } from '@material-ui/core/styles';
import { ReactNode } from 'react';
import { useLocation } from 'react-router-dom';
import { FailSafe } from '../common/FailSafe';
import {
  AutomaticSwitch,
  NotFoundNotice,
  Offer,
  SectionArrival,
  StatusNotice,
} from '../reader/onDemand';
import { useCurrentPage } from '../reader/useCurrentPage';
import { usePageElement } from '../reader/usePageElement';
import { ReaderPlace } from '../reader/useReaderPlace';
import { useSuggestion } from '../reader/useSuggestion';
import { readArrival } from '../reader/visit';
import { noticeKindOf } from './noticeKind';
import { useLinkChips } from './useLinkChips';
import {
  useContentLanguage,
  useOwnLanguageNavigation,
  useSiteName,
} from './usePageLanguage';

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
      // Beside another addon, the subheader has a height to be centred in.
      '[data-techdocs-translations]:not(:only-child) > &': { margin: 0 },
      // On a phone, an offer needs the room of the switcher's label.
      '@media (max-width: 599px)': {
        gap: 4,
        '& [role=status] + button': {
          minWidth: 0,
          padding: '0 0 0 8px',
          '& [lang], & span + svg': { display: 'none' },
        },
      },
      pointerEvents: 'none',
      '& > *': { pointerEvents: 'auto' },
    },
    notFound: { position: 'relative', zIndex: 1, marginTop: 32 },
  },
  { name: 'TechDocsTranslationsSubheader' },
);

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
  const { hash, state } = useLocation();
  const { automatic, offered, isLeaving } = useSuggestion(page);
  const isNotFound = page.current?.status === 'missing' && !element;
  const isArriving = readArrival(state) !== undefined || hash.includes('%');
  const notice = noticeKindOf(page.current);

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
      <FailSafe>
        {isLeaving && (
          <AutomaticSwitch
            page={page}
            choice={automatic}
            isRendered={element !== undefined}
          />
        )}
        {isArriving && <SectionArrival page={element} />}
        {notice && <StatusNotice page={page} kind={notice} element={element} />}
        {isNotFound && (
          <div className={classes.notFound}>
            <NotFoundNotice page={page} />
          </div>
        )}
      </FailSafe>
    </>
  );
}
