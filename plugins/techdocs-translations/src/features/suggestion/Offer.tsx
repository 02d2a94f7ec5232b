import IconButton from '@material-ui/core/IconButton';
import { makeStyles } from '@material-ui/core/styles';
import CloseIcon from '@material-ui/icons/Close';
import {
  Alternate,
  languageDirection,
  negotiateLanguage,
} from 'backstage-plugin-techdocs-translations-common';
import { OFFERS } from '../../i18n/locales/offers';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { useSwitching } from '../../reader/useSwitching';
import { nameOf } from '../../ui/LanguageName';
import { NewTabMark } from '../../ui/NewTabMark';

const SENTENCES = Object.entries(OFFERS).map(([language, text]) => ({
  language,
  text,
}));

const useStyles = makeStyles(
  theme => ({
    offer: {
      display: 'flex',
      alignItems: 'center',
      minWidth: 0,
      fontSize: '0.8125rem',
      '@media (max-width: 599px)': { fontSize: '0.75rem' },
    },
    // Cutting the sentence short would hide the language and the host. Two of these lines fit the margin.
    link: {
      color: theme.palette.link,
      lineHeight: '13px',
      padding: '6px 0',
      textDecoration: 'underline',
      overflowWrap: 'anywhere',
    },
    dismiss: { fontSize: 18, marginLeft: 4 },
  }),
  { name: 'TechDocsTranslationsOffer' },
);

/** One line, in the reader's language, that says the page is available in it. */
export function Offer({ alternate }: { alternate: Alternate }) {
  const classes = useStyles();
  const { t, interfaceLanguage } = useWords();
  const { linkTo } = useSwitching();
  const { save } = usePage().preference;
  const { host } = alternate.site.root;
  const { language, text } = negotiateLanguage(
    [alternate.language],
    SENTENCES,
  ) ?? {
    language: interfaceLanguage,
    text: t('offer.available', { language: nameOf(alternate.site) }),
  };

  return (
    <div className={classes.offer} role="status">
      <a
        className={classes.link}
        lang={language}
        dir={languageDirection(language)}
        {...linkTo(alternate, 'offer')}
      >
        {text}
        {host && (
          <>
            {' '}
            <bdi>{host}</bdi>
            <NewTabMark />
          </>
        )}
      </a>
      <IconButton
        className={classes.dismiss}
        size="small"
        aria-label={t('offer.dismiss')}
        onClick={() =>
          save(({ dismissed }) => ({
            dismissed: [...dismissed, alternate.language],
          }))
        }
      >
        <CloseIcon fontSize="inherit" />
      </IconButton>
    </div>
  );
}
