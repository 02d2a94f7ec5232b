import MenuItem from '@material-ui/core/MenuItem';
import { makeStyles } from '@material-ui/core/styles';
import CheckBoxIcon from '@material-ui/icons/CheckBox';
import BlankBoxIcon from '@material-ui/icons/CheckBoxOutlineBlank';
import { AnchorHTMLAttributes, forwardRef, ReactNode } from 'react';

const useStyles = makeStyles(
  theme => ({
    item: {
      minHeight: 36,
      fontSize: '0.9375rem',
      whiteSpace: 'normal',
      '&:focus-visible': {
        outline: `2px solid ${theme.palette.text.primary}`,
        outlineOffset: -2,
      },
    },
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

interface Props extends AnchorHTMLAttributes<HTMLAnchorElement> {
  mark?: ReactNode;
  notes?: ReactNode;
  selected?: boolean;
  /** Makes it a check box. */
  isOn?: boolean;
}

/** An item of the language menu: a link where it has an `href`. */
export const MenuRow = forwardRef<HTMLAnchorElement, Props>(
  ({ mark, notes, isOn, children, ...item }, ref) => {
    const classes = useStyles();
    const Box = isOn ? CheckBoxIcon : BlankBoxIcon;
    const isCheckBox = isOn !== undefined;
    return (
      <MenuItem
        ref={ref}
        component={(item.href ? 'a' : 'div') as 'a'}
        className={classes.item}
        role={isCheckBox ? 'menuitemcheckbox' : 'menuitem'}
        aria-checked={isOn}
        {...item}
      >
        <span className={classes.mark}>
          {isCheckBox ? <Box fontSize="small" /> : mark}
        </span>
        <span className={classes.text}>
          <span className={classes.label}>{children}</span>{' '}
          <span className={classes.notes}>{notes}</span>
        </span>
      </MenuItem>
    );
  },
);
