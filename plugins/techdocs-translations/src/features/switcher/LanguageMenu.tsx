import Divider from '@material-ui/core/Divider';
import Menu from '@material-ui/core/Menu';
import MenuItem from '@material-ui/core/MenuItem';
import { PopoverActions } from '@material-ui/core/Popover';
import { makeStyles } from '@material-ui/core/styles';
import CheckIcon from '@material-ui/icons/Check';
import CheckBoxIcon from '@material-ui/icons/CheckBox';
import BlankBoxIcon from '@material-ui/icons/CheckBoxOutlineBlank';
import {
  Alternate,
  FamilySite,
  findContribute,
  negotiateLanguage,
} from 'backstage-plugin-techdocs-translations-common';
import { MouseEvent, useLayoutEffect, useRef, useState } from 'react';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { LinkProps, useSwitching } from '../../reader/useSwitching';
import { alternateNotes, secondName } from '../../ui/alternateNotes';
import { LanguageName, nameOf } from '../../ui/LanguageName';
import { NEW_TAB, NewTabMark } from '../../ui/NewTabMark';
import { MenuRow } from './MenuRow';
import { useTypeAhead } from './useTypeAhead';

const useStyles = makeStyles(
  theme => ({
    menu: { '@media print': { display: 'none' } },
    paper: {
      width: 'max-content',
      maxWidth: 'min(560px, calc(100vw - 32px))',
      maxHeight: 'min(640px, calc(100vh - 96px))',
    },
    item: {
      minHeight: 36,
      fontSize: '0.9375rem',
      whiteSpace: 'normal',
      '&:focus-visible': {
        outline: `2px solid ${theme.palette.text.primary}`,
        outlineOffset: -2,
      },
    },
    heading: {
      ...theme.typography.subtitle2,
      padding: '8px 16px 4px 44px',
      color: theme.palette.text.secondary,
    },
    divider: { margin: '4px 0' },
  }),
  { name: 'TechDocsTranslationsMenu' },
);

export interface MenuProps {
  anchor?: HTMLElement;
  onClose(): void;
}

/** Something that the menu turns on and off, and the language that it concerns. */
export interface Toggle {
  label: string;
  /** Absent where it only opens something. */
  isOn?: boolean;
  site?: Pick<FamilySite, 'language' | 'recorded'>;
  toggle(): void;
}

interface Props extends MenuProps {
  toggles: Toggle[];
}

/**
 * Closed while there is no anchor. Until its first opening it is rendered
 * hidden, so that its styles and each script's font are ready for the click.
 */
export function LanguageMenu(props: Props) {
  const [hasOpened, setHasOpened] = useState(false);
  useLayoutEffect(
    () => setHasOpened(was => was || Boolean(props.anchor)),
    [props.anchor],
  );
  return props.anchor || !hasOpened ? <RenderedMenu {...props} /> : null;
}

function RenderedMenu({ anchor, onClose, toggles }: Props) {
  const classes = useStyles();
  const words = useWords();
  const { t } = words;
  const typeAhead = useTypeAhead();
  const { linkTo, linkAway, setAlways } = useSwitching(onClose);
  const { alternates, inView, linked, preference } = usePage();
  const { always, wanted } = preference;

  // Answers that arrive while the menu is open change its size.
  const popover = useRef<PopoverActions>(null);
  useLayoutEffect(() => popover.current?.updatePosition());

  function item(alternate: Alternate, link: LinkProps, group = '') {
    const { host } = alternate.site.root;
    const notes = [
      ...alternateNotes(alternate, group ? undefined : inView, words),
      host,
    ].filter(Boolean);
    return (
      <MenuItem
        key={group + alternate.id}
        component="a"
        className={classes.item}
        {...link}
        onClick={(event: MouseEvent<HTMLAnchorElement>) => {
          link.onClick?.(event);
          if (group || !event.defaultPrevented) onClose();
        }}
        selected={alternate.isInView}
        aria-current={alternate.isInView || undefined}
        data-names={`${nameOf(alternate.site)}\n${secondName(alternate, words) ?? ''}`}
      >
        <MenuRow
          mark={alternate.isInView && <CheckIcon fontSize="small" />}
          notes={
            <>
              {notes.join(' · ')}
              {host && <NewTabMark />}
            </>
          }
        >
          <LanguageName site={alternate.site} />
        </MenuRow>
      </MenuItem>
    );
  }

  function checkbox({ label, isOn, site, toggle }: Toggle, after?: () => void) {
    const Box = isOn ? CheckBoxIcon : BlankBoxIcon;
    const onClick = () => {
      toggle();
      after?.();
    };
    return (
      <MenuItem
        key={label}
        component="div"
        role={isOn === undefined ? 'menuitem' : 'menuitemcheckbox'}
        aria-checked={isOn}
        className={classes.item}
        onClick={onClick}
      >
        <MenuRow
          notes={site && <LanguageName site={site} />}
          mark={isOn !== undefined && <Box fontSize="small" />}
        >
          {label}
        </MenuRow>
      </MenuItem>
    );
  }

  const mine = negotiateLanguage(wanted, alternates)?.language ?? wanted[0];
  const contribute = findContribute(alternates, wanted);
  return (
    <Menu
      open={anchor !== undefined}
      keepMounted
      className={classes.menu}
      classes={{ paper: classes.paper }}
      action={popover}
      anchorEl={anchor}
      getContentAnchorEl={null}
      anchorOrigin={{ vertical: 'bottom', horizontal: 'right' }}
      transformOrigin={{ vertical: -4, horizontal: 'right' }}
      transitionDuration={0}
      onClose={onClose}
      MenuListProps={
        {
          component: 'div',
          'aria-label': t('switcher.label'),
          onKeyDownCapture: typeAhead,
        } as object
      }
    >
      {alternates.map(alternate => item(alternate, linkTo(alternate, 'menu')))}
      {linked.flatMap((other, index) => [
        <Divider key={`divider ${index}`} className={classes.divider} />,
        <div
          key={`title ${index}`}
          role="presentation"
          className={classes.heading}
        >
          {other.title}
        </div>,
        ...other.alternates.map(alternate =>
          item(
            alternate,
            { ...linkAway(alternate), title: other.title },
            `${index} `,
          ),
        ),
      ])}
      <Divider className={classes.divider} />
      {toggles.map(toggle => checkbox(toggle, onClose))}
      {checkbox({
        label: t('switcher.always'),
        isOn: always,
        site: mine ? { language: mine } : undefined,
        toggle: () => setAlways(!always),
      })}
      {contribute && (
        <MenuItem
          component="a"
          className={classes.item}
          href={contribute}
          {...NEW_TAB}
          onClick={onClose}
        >
          <MenuRow>
            {t('link.contribute')}
            <NewTabMark />
          </MenuRow>
        </MenuItem>
      )}
    </Menu>
  );
}
