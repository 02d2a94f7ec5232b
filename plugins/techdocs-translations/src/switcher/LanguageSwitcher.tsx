import Button from '@material-ui/core/Button';
import { makeStyles } from '@material-ui/core/styles';
import ArrowDropDownIcon from '@material-ui/icons/ArrowDropDown';
import TranslateIcon from '@material-ui/icons/Translate';
import { KeyboardEvent, Suspense, useMemo, useState } from 'react';
import { useLocation } from 'react-router-dom';
import { LanguageName } from '../common/LanguageName';
import { useWords } from '../common/useWords';
import { LanguageMenu } from '../reader/onDemand';
import { useCurrentPage } from '../reader/useCurrentPage';
import { ReaderPlace } from '../reader/useReaderPlace';
import { useSuggestion } from '../reader/useSuggestion';
import { listLinkedDocuments } from '../sources/linkedDocuments';
import { useVerification } from '../sources/useFamily';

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
      '[data-backstage-core-header] &': {
        color: theme.page?.fontColor,
        margin: theme.spacing(1),
      },
      '&:focus-visible': { outline: '2px solid currentColor' },
      '@media print': { display: 'none' },
    },
  }),
  { name: 'TechDocsTranslationsSwitcher' },
);

export function LanguageSwitcher({ place }: { place: ReaderPlace }) {
  const classes = useStyles();
  const { t } = useWords();
  const { pathname } = useLocation();
  const [isTouched, setTouched] = useState(false);
  const [opened, setOpened] = useState<{
    anchor: HTMLElement;
    pathname: string;
  }>();

  const page = useCurrentPage(place, isTouched);
  const { store, family, choices, current } = page;
  const { isLeaving } = useSuggestion(page);
  const linked = useMemo(
    () =>
      listLinkedDocuments(store, family, place.subjects, choices).filter(
        entry => entry.choices.length > 1,
      ),
    [store, family, place, choices],
  );
  useVerification(
    store,
    isTouched ? [...choices, ...linked.flatMap(entry => entry.choices)] : [],
  );

  const hasOffer =
    choices.some(choice => !choice.isCurrent) || linked.length > 0;
  if (opened && (opened.pathname !== pathname || isLeaving || !hasOffer))
    setOpened(undefined);
  if (isLeaving || !hasOffer) return null;

  const touch = () => setTouched(true);
  const open = (anchor: HTMLElement) => {
    touch();
    setOpened({ anchor, pathname });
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
          current && t('switcher.labelWithCurrent', { language: current.name })
        }
        aria-haspopup="menu"
        aria-expanded={Boolean(opened)}
        onPointerEnter={touch}
        onFocus={touch}
        onClick={event => open(event.currentTarget)}
        onKeyDown={openOnArrow}
      >
        {current ? <LanguageName {...current} /> : t('switcher.label')}
        <ArrowDropDownIcon fontSize="small" />
      </Button>
      {isTouched && (
        <Suspense>
          <LanguageMenu
            page={page}
            linked={linked}
            anchor={opened?.anchor}
            onClose={() => setOpened(undefined)}
          />
        </Suspense>
      )}
    </>
  );
}
