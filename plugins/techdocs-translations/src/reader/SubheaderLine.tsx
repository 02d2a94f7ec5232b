import { makeStyles } from '@material-ui/core/styles';
import { ReactNode } from 'react';
import { AROUND } from './techDocs';

const useStyles = makeStyles(
  {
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
      [`${AROUND.subheaderOverPadding} &`]: { marginTop: 0, marginBottom: -26 },
      // Beside another addon, the subheader has a height to be centred in.
      [`${AROUND.sharedSubheader} > &`]: { margin: 0 },
      // On a phone, an offer needs the room of the switcher's label.
      '@media (max-width: 599px)': {
        gap: 4,
        '& [role=status] + * > button': {
          minWidth: 0,
          padding: '0 0 0 8px',
          '& [class*=startIcon] ~ *': { display: 'none' },
        },
      },
      pointerEvents: 'none',
      '& > *': { pointerEvents: 'auto' },
    },
  },
  { name: 'TechDocsTranslationsSubheader' },
);

/** A line that takes no height: it lies in the margin above the content, which so never moves. */
export function SubheaderLine({ children }: { children: ReactNode }) {
  return <div className={useStyles().line}>{children}</div>;
}
