import IconButton from '@material-ui/core/IconButton';
import { makeStyles } from '@material-ui/core/styles';
import CloseIcon from '@material-ui/icons/Close';
import {
  languageDirection,
  negotiateLanguage,
} from 'backstage-plugin-techdocs-translations-common';
import { NewTabMark } from '../common/NewTabMark';
import { useWords } from '../common/useWords';
import { OFFERS } from '../locales/offers';
import { usePreference } from '../preference/usePreference';
import { CurrentPage } from '../reader/useCurrentPage';
import { useSwitching } from '../reader/useSwitching';
import { Choice } from '../sources/choices';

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
export function Offer({ page, choice }: { page: CurrentPage; choice: Choice }) {
  const classes = useStyles();
  const { t, interfaceLanguage } = useWords();
  const { linkTo } = useSwitching(page);
  const { dismissed, save } = usePreference();
  const { host } = choice.edition.site.root;
  const { language, text } = negotiateLanguage(
    [choice.language],
    SENTENCES,
  ) ?? {
    language: interfaceLanguage,
    text: t('offer.available', { language: choice.name }),
  };

  return (
    <div className={classes.offer} role="status">
      <a
        className={classes.link}
        lang={language}
        dir={languageDirection(language)}
        {...linkTo(choice, 'offer')}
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
        onClick={() => save({ dismissed: [...dismissed, choice.language] })}
      >
        <CloseIcon fontSize="inherit" />
      </IconButton>
    </div>
  );
}
