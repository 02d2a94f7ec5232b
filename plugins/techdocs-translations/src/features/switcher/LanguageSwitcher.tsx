import Button from '@material-ui/core/Button';
import { makeStyles } from '@material-ui/core/styles';
import ArrowDropDownIcon from '@material-ui/icons/ArrowDropDown';
import TranslateIcon from '@material-ui/icons/Translate';
import { KeyboardEvent, lazy, Suspense, useEffect, useState } from 'react';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { useOwnName } from './useOwnName';

const LanguageMenu = lazy(() =>
  import('./LanguageMenu').then(m => ({ default: m.LanguageMenu })),
);

const useStyles = makeStyles(
  theme => ({
    button: {
      flexShrink: 0,
      padding: '0 4px 0 10px',
      height: 'var(--language-button-height, 32px)',
      alignSelf: 'center',
      textTransform: 'none',
      whiteSpace: 'nowrap',
      color: 'inherit',
      borderColor: 'color-mix(in srgb, currentColor 35%, transparent)',
      // The legacy header's band sets no text colour.
      'header > [class*=MuiGrid-container] &, [data-backstage-core-header] &': {
        color: theme.page?.fontColor,
        margin: theme.spacing(1),
      },
      '&:focus-visible': { outline: '2px solid currentColor' },
      '@media print': { display: 'none' },
    },
  }),
  { name: 'TechDocsTranslationsSwitcher' },
);

function LanguageButton() {
  const classes = useStyles();
  const { t } = useWords();
  const { view, inView, isExplored, explore } = usePage();
  const name = useOwnName(inView?.site);
  const [opened, setOpened] = useState<{ anchor: HTMLElement; page: string }>();
  const page = `${view.root}/${view.path}`;
  const anchor = opened?.page === page ? opened.anchor : undefined;
  useEffect(
    () => setOpened(last => (last?.page === page ? last : undefined)),
    [page],
  );

  const open = (button: HTMLElement) => {
    explore();
    setOpened({ anchor: button, page });
  };
  const openOnArrow = (event: KeyboardEvent<HTMLElement>) => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    open(event.currentTarget);
  };

  return (
    <>
      <Button
        className={classes.button}
        variant="outlined"
        size="small"
        startIcon={<TranslateIcon />}
        aria-label={
          inView && t('switcher.labelWithCurrent', { language: name })
        }
        aria-haspopup="menu"
        aria-expanded={Boolean(anchor)}
        onPointerEnter={explore}
        onFocus={explore}
        onClick={event => open(event.currentTarget)}
        onKeyDown={openOnArrow}
      >
        {inView ? (
          <span lang={inView.language} dir="auto">
            {name}
          </span>
        ) : (
          t('switcher.label')
        )}
        <ArrowDropDownIcon fontSize="small" />
      </Button>
      {isExplored && (
        <Suspense>
          <LanguageMenu anchor={anchor} onClose={() => setOpened(undefined)} />
        </Suspense>
      )}
    </>
  );
}

export function LanguageSwitcher() {
  const { alternates, linked, isLeaving } = usePage();
  const hasOthers =
    alternates.some(({ isInView }) => !isInView) || linked.length > 0;
  return hasOthers && !isLeaving ? <LanguageButton /> : null;
}
