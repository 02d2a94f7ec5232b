import Link from '@material-ui/core/Link';
import { makeStyles } from '@material-ui/core/styles';
import { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router-dom';
import { NEW_TAB, toDestination } from '../portal/links';
import { toState } from '../reader/visit';
import { Edition } from '../sources/Editions';
import { useStore } from '../sources/useStore';
import { NewTabMark } from './NewTabMark';

const useStyles = makeStyles(
  theme => ({ link: { color: theme.palette.link } }),
  {
    name: 'TechDocsTranslationsLink',
  },
);

interface Props {
  /** An address as the resolver gives it, or any `http(s)` address. */
  url: string;
  edition?: Edition;
  children: ReactNode;
}

/** A link that opens in exactly the language that it names, whatever the reader's preference. */
export function DocsLink({ url, edition, children }: Props) {
  const classes = useStyles();
  const { href, route } = toDestination(useStore().store, url, edition);
  const common = {
    className: classes.link,
    hrefLang: edition?.site.language,
    underline: 'always',
  } as const;
  return route ? (
    <Link {...common} component={RouterLink} to={route} state={toState({})}>
      {children}
    </Link>
  ) : (
    <Link {...common} {...NEW_TAB} href={href}>
      {children}
      <NewTabMark />
    </Link>
  );
}
