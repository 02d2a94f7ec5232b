import Link from '@material-ui/core/Link';
import { useTheme } from '@material-ui/core/styles';
import { AnchorHTMLAttributes } from 'react';
import { NEW_TAB, NewTabMark } from './NewTabMark';

export function ExternalLink({
  children,
  ...link
}: Omit<AnchorHTMLAttributes<HTMLAnchorElement>, 'color'>) {
  const { palette } = useTheme();
  return (
    <Link
      {...NEW_TAB}
      {...link}
      underline="always"
      style={{ color: palette.link }}
    >
      {children}
      <NewTabMark />
    </Link>
  );
}
