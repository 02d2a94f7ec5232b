import Button from '@material-ui/core/Button';
import { makeStyles } from '@material-ui/core/styles';
import ArrowDropDownIcon from '@material-ui/icons/ArrowDropDown';
import TranslateIcon from '@material-ui/icons/Translate';
import {
  ComponentType,
  CSSProperties,
  KeyboardEvent,
  useEffect,
  useState,
} from 'react';
import { useCell } from '../../api/Cell';
import { useWords } from '../../i18n/useWords';
import { FailSafe } from '../../reader/FailSafe';
import { usePage } from '../../reader/PageModel';
import { useStatusBoard } from '../../reader/Status';
import { AROUND } from '../../reader/techDocs';
import { nameOf } from '../../ui/LanguageName';
import { useToneColor } from '../../ui/ToneIcon';
import type { MenuProps } from './LanguageMenu';
import { useVacatedSize } from './useVacatedSize';

interface Props {
  Menu: ComponentType<MenuProps>;
}

const useStyles = makeStyles(
  theme => ({
    seat: { display: 'flex', flexShrink: 0, alignSelf: 'center' },
    button: {
      padding: '0 4px 0 10px',
      height: 'var(--language-button-height, 32px)',
      textTransform: 'none',
      whiteSpace: 'nowrap',
      color: 'inherit',
      borderColor: 'color-mix(in srgb, currentColor 35%, transparent)',
      [AROUND.legacyHeaders.map(header => `${header} &`).join()]: {
        color: theme.page?.fontColor,
        margin: theme.spacing(1),
      },
      '&:focus-visible': { outline: '2px solid currentColor' },
      '@media print': { display: 'none' },
    },
    // As narrow as the page's margin, so that it covers no text.
    docked: {
      '&&&': {
        position: 'fixed',
        top: 8,
        right: 0,
        zIndex: theme.zIndex.appBar,
        width: 24,
        minWidth: 0,
        height: 40,
        margin: 0,
        padding: 0,
        borderRadius: '8px 0 0 8px',
        color: theme.palette.text.primary,
        background: theme.palette.background.paper,
        boxShadow: theme.shadows[2],
      },
      '& [class*=startIcon]': { margin: 0, '& ~ *': { display: 'none' } },
      '&&&[data-status]': { height: 56, paddingBottom: 16 },
      '&[data-status]::after': {
        content: '""',
        position: 'absolute',
        bottom: 8,
        width: 10,
        height: 10,
        borderRadius: 5,
        background: 'var(--status-color)',
      },
    },
  }),
  { name: 'TechDocsTranslationsSwitcher' },
);

function LanguageButton({ Menu }: Props) {
  const classes = useStyles();
  const { t } = useWords();
  const { view, inView, explore } = usePage();
  const name = inView ? nameOf(inView.site) : '';
  const [isTouched, setTouched] = useState(false);
  const [opened, setOpened] = useState<{ anchor: HTMLElement; page: string }>();
  const page = `${view.root}/${view.path}`;
  const anchor = opened?.page === page ? opened.anchor : undefined;
  useEffect(
    () => setOpened(last => (last?.page === page ? last : undefined)),
    [page],
  );

  const [seat, setSeat] = useState<HTMLElement | null>(null);
  const vacated = useVacatedSize(seat);
  const isDocked = vacated !== undefined;
  const told = useCell(useStatusBoard().told);
  const { tone } = told.find(each => each.tone === 'warning') ?? told[0] ?? {};
  const dot = { '--status-color': useToneColor(tone) } as CSSProperties;
  const sentences = told.map(({ sentence }) => sentence);
  const label = inView
    ? t('switcher.labelWithCurrent', { language: name })
    : t('switcher.label');

  const touch = () => {
    explore();
    setTouched(true);
  };
  const open = (button: HTMLElement) => {
    touch();
    setOpened({ anchor: button, page });
  };
  const openOnArrow = (event: KeyboardEvent<HTMLElement>) => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    open(event.currentTarget);
  };

  return (
    <span ref={setSeat} className={classes.seat} style={vacated}>
      <Button
        className={`${classes.button} ${isDocked ? classes.docked : ''}`}
        title={isDocked ? [label, ...sentences].join('\n') : undefined}
        data-status={tone}
        style={dot}
        variant="outlined"
        size="small"
        startIcon={<TranslateIcon />}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={Boolean(anchor)}
        onPointerEnter={touch}
        onFocus={touch}
        onClick={event => open(event.currentTarget)}
        onKeyDown={openOnArrow}
      >
        <span lang={inView?.language} dir="auto">
          {inView ? name : label}
        </span>
        <ArrowDropDownIcon fontSize="small" />
      </Button>
      {isTouched && (
        <FailSafe>
          <Menu
            anchor={anchor}
            isDocked={isDocked}
            onClose={() => setOpened(undefined)}
          />
        </FailSafe>
      )}
    </span>
  );
}

/** `hasMore` says that the menu is of use with one language too. */
export function LanguageSwitcher({
  hasMore,
  ...props
}: Props & { hasMore: boolean }) {
  const { alternates, linked, failure } = usePage();
  const hasOthers =
    alternates.some(({ isInView }) => !isInView) || linked.length > 0;
  // A menu that has once had a failure to tell of stays, so that it does not vanish during the retry.
  const [hasFailed, setHasFailed] = useState(false);
  if (failure && !hasFailed) setHasFailed(true);
  return hasOthers || hasMore || hasFailed ? (
    <LanguageButton {...props} />
  ) : null;
}
