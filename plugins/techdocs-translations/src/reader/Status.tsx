import { makeStyles } from '@material-ui/core/styles';
import {
  createContext,
  PropsWithChildren,
  useContext,
  useLayoutEffect,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import { Cell, useCell } from '../api/Cell';
import { useWords } from '../i18n/useWords';
import { Notice, NoticeProps } from '../ui/Notice';
import { Tone, ToneIcon } from '../ui/ToneIcon';
import { Content } from './content';
import { atTop, useSlot } from './useSlot';

/** Something that a reader has to know about the page in view. */
export interface Told {
  sentence: string;
  tone: Tone;
  /** What is of use further down the page too, where the line is out of view. */
  step?: { label: string; take(): void };
}

const createBoard = () => ({
  /** Where in the status line they stand. There is none without the subheader addon. */
  seat: new Cell<HTMLElement | null>(null),
  told: new Cell<readonly Told[]>([]),
});

const BoardContext = createContext<ReturnType<typeof createBoard>>(undefined!);

export const useStatusBoard = () => useContext(BoardContext);

export function StatusProvider({ children }: PropsWithChildren) {
  const [board] = useState(createBoard);
  return (
    <BoardContext.Provider value={board}>{children}</BoardContext.Provider>
  );
}

const useStyles = makeStyles(
  theme => ({
    status: {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'center',
      columnGap: 16,
      font: `0.8125rem/24px ${theme.typography.fontFamily}`,
      color: theme.palette.text.primary,
    },
    sentence: {
      display: 'flex',
      gap: 6,
      padding: '4px 0',
      lineHeight: '18px',
      overflowWrap: 'anywhere',
    },
  }),
  { name: 'TechDocsTranslationsStatus' },
);

const PRINTED = 'techdocs-translations-printed';

// A new first child would have the browser work out all of the article's styles again.
const beforeArticle = (slot: HTMLElement, { article }: Content) =>
  article.before(slot);

/** Says something in the status line, and on the edge tab once that has scrolled away. */
export function Status({ children, ...status }: Told & NoticeProps) {
  const { sentence, tone, step } = status;
  const classes = useStyles();
  const { interfaceLanguage } = useWords();
  const board = useStatusBoard();
  const seat = useCell(board.seat);
  const slot = useSlot(seat ? beforeArticle : atTop);

  useLayoutEffect(() => {
    const { told } = board;
    const own = { sentence, tone, step };
    told.set([...told.get(), own]);
    return () => told.set(told.get().filter(other => other !== own));
  }, [board, sentence, tone, step]);

  if (!seat) {
    const notice = <Notice sentence={sentence}>{children}</Notice>;
    return slot ? createPortal(notice, slot) : null;
  }
  const inLine = (
    <div role="note" className={classes.status} lang={interfaceLanguage}>
      <span className={classes.sentence} aria-live="polite">
        <ToneIcon tone={tone} />
        {sentence}
      </span>{' '}
      {children}
    </div>
  );
  // TechDocs does not print its subheader.
  const printed = (
    <div
      className={PRINTED}
      style={{ display: 'none' }}
      lang={interfaceLanguage}
      dir="auto"
    >
      <style media="print">{`.${PRINTED}{display:block!important}`}</style>
      <em>{sentence}</em>
    </div>
  );
  return (
    <>
      {createPortal(inLine, seat)}
      {slot && createPortal(printed, slot)}
    </>
  );
}
