import { makeStyles } from '@material-ui/core/styles';
import { ReactNode } from 'react';

const useStyles = makeStyles(
  theme => ({
    mark: {
      display: 'flex',
      flex: '0 0 28px',
      alignSelf: 'flex-start',
      paddingTop: 1,
    },
    text: {
      display: 'flex',
      flex: 1,
      flexWrap: 'wrap',
      alignItems: 'baseline',
      columnGap: 16,
      minWidth: 0,
    },
    label: { minWidth: 88 },
    notes: {
      color: theme.palette.text.secondary,
      fontSize: '0.8125rem',
      overflowWrap: 'anywhere',
    },
  }),
  { name: 'TechDocsTranslationsMenuRow' },
);

/** The inside of a menu item. */
export function MenuRow({
  mark,
  notes,
  children,
}: {
  mark?: ReactNode;
  notes?: ReactNode;
  children: ReactNode;
}) {
  const classes = useStyles();
  return (
    <>
      <span className={classes.mark}>{mark}</span>
      <span className={classes.text}>
        <span className={classes.label}>{children}</span>{' '}
        <span className={classes.notes}>{notes}</span>
      </span>
    </>
  );
}
