import { makeStyles } from '@material-ui/core/styles';
import { ReactNode, useCallback, useLayoutEffect, useRef } from 'react';
import { usePage } from './PageModel';
import { useStatusBoard } from './Status';
import { AROUND, BESIDE_NAVIGATION, placeSidebars } from './techDocs';

const ROW_PX = 26;

const useStyles = makeStyles(
  {
    line: {
      '--language-button-height': `${ROW_PX}px`,
      position: 'relative',
      zIndex: 1,
      display: 'flex',
      // What does not fit goes below the switcher, and so stands above the title.
      flexWrap: 'wrap-reverse',
      alignItems: 'center',
      minHeight: ROW_PX,
      marginTop: -ROW_PX,
      [`${AROUND.subheaderOverPadding} &`]: {
        marginTop: 0,
        marginBottom: -ROW_PX,
      },
      // Beside another addon, the subheader has a height to be centred in.
      [`${AROUND.sharedSubheader} > &`]: { margin: 0 },
      pointerEvents: 'none',
      '& > *': { pointerEvents: 'auto' },
      // As far as there is room, a status begins where the text does.
      [BESIDE_NAVIGATION.media]: {
        '&::before': {
          content: '""',
          flex: '1 0 0',
          maxWidth: `calc(${BESIDE_NAVIGATION.inset} - 24px)`,
        },
        [`${AROUND.subheaderOverPadding} &::before`]: {
          maxWidth: BESIDE_NAVIGATION.inset,
        },
      },
    },
    statuses: { display: 'flex', flexWrap: 'wrap', columnGap: 24 },
    end: {
      display: 'flex',
      alignItems: 'center',
      gap: 12,
      height: ROW_PX,
      minWidth: 0,
      marginLeft: 'auto',
      paddingLeft: 12,
      '&:empty': { display: 'none' },
      // On a phone, an offer needs the room of the switcher's label.
      '@media (max-width: 599px)': {
        gap: 4,
        paddingLeft: 0,
        '& [role=status] + * > button': {
          minWidth: 0,
          padding: '0 0 0 8px',
          '& [class*=startIcon] ~ *': { display: 'none' },
        },
      },
    },
  },
  { name: 'TechDocsTranslationsSubheader' },
);

/** Has a line that has grown keep that height on its page, so that a shorter sentence does not move the text back. */
function useGreatestHeight() {
  const ref = useRef<HTMLDivElement>(null);
  const { root, path } = usePage().view;
  useLayoutEffect(() => {
    const line = ref.current!;
    let frame = 0;
    function release(): void {
      line.style.minHeight = '';
    }
    // `placeSidebars` feigns one.
    const onResize = ({ isTrusted }: Event) => isTrusted && release();
    function keep(): void {
      if (line.offsetHeight > ROW_PX)
        line.style.minHeight = `${line.offsetHeight}px`;
      placeSidebars();
    }
    const observer = new ResizeObserver(() => {
      frame = requestAnimationFrame(keep);
    });
    observer.observe(line);
    window.addEventListener('resize', onResize);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      window.removeEventListener('resize', onResize);
      release();
    };
  }, [root, path]);
  return ref;
}

/** Holds each `Status`, and its children at its end. One row of it lies in the margin above the content, and moves nothing. */
export function StatusLine({ children }: { children: ReactNode }) {
  const classes = useStyles();
  const { seat } = useStatusBoard();
  const offerSeat = useCallback(
    (element: HTMLElement | null) => seat.set(element),
    [seat],
  );
  return (
    <div ref={useGreatestHeight()} className={classes.line}>
      <div ref={offerSeat} className={classes.statuses} />
      <div className={classes.end}>{children}</div>
    </div>
  );
}
