import Divider from '@material-ui/core/Divider';
import Menu from '@material-ui/core/Menu';
import { PopoverActions } from '@material-ui/core/Popover';
import { makeStyles } from '@material-ui/core/styles';
import CheckIcon from '@material-ui/icons/Check';
import {
  Alternate,
  findContribute,
  negotiateLanguage,
} from 'backstage-plugin-techdocs-translations-common';
import {
  MouseEvent,
  ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { LinkProps, useSwitching } from '../../reader/useSwitching';
import { usePickedSite } from '../../reader/useVisit';
import { alternateNotes, secondName } from '../../ui/alternateNotes';
import { LanguageName, nameOf } from '../../ui/LanguageName';
import { MenuRow } from '../../ui/MenuRow';
import { NEW_TAB, NewTabMark } from '../../ui/NewTabMark';
import { StatusRows } from './StatusRows';
import { useTypeAhead } from './useTypeAhead';

const useStyles = makeStyles(
  theme => ({
    menu: { '@media print': { display: 'none' } },
    paper: {
      width: 'max-content',
      maxWidth: 'min(560px, calc(100vw - 32px))',
      maxHeight: 'min(640px, calc(100vh - 96px))',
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
  /** The status line is out of view, so the menu says what it does. */
  isDocked: boolean;
  onClose(): void;
  /** What other features add. */
  children?: ReactNode;
}

/**
 * Closed while there is no anchor. Until its first opening it is rendered
 * hidden, so that its styles and each script's font are ready for the click.
 */
export function LanguageMenu(props: MenuProps) {
  const [hasOpened, setHasOpened] = useState(false);
  useLayoutEffect(
    () => setHasOpened(was => was || Boolean(props.anchor)),
    [props.anchor],
  );
  return props.anchor || !hasOpened ? <RenderedMenu {...props} /> : null;
}

function RenderedMenu({ anchor, isDocked, onClose, children }: MenuProps) {
  const classes = useStyles();
  const words = useWords();
  const { t } = words;
  const typeAhead = useTypeAhead();
  const { linkTo, linkAway } = useSwitching(onClose);
  const picked = usePickedSite();
  const { alternates, inView, linked, preference, failure } = usePage();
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
      <MenuRow
        key={group + alternate.id}
        {...link}
        onClick={event => {
          link.onClick?.(event);
          if (group || !event.defaultPrevented) onClose();
        }}
        selected={alternate.isInView}
        aria-current={alternate.isInView || undefined}
        data-names={`${nameOf(alternate.site)}\n${secondName(alternate, words) ?? ''}`}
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
    );
  }

  function retry({ currentTarget }: MouseEvent<HTMLElement>): void {
    // The row goes away, and would take the focus with it.
    currentTarget.parentElement?.focus();
    failure?.retry();
  }

  function toggleAlways(): void {
    picked.set(undefined);
    preference.save(() => ({ always: !always }));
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
      {failure && (
        <MenuRow notes={<u>{t('switcher.retry')}</u>} onClick={retry}>
          {t('switcher.failed')}
        </MenuRow>
      )}
      {isDocked && <StatusRows onClose={onClose} />}
      <Divider className={classes.divider} />
      {children}
      <MenuRow
        isOn={always}
        notes={mine && <LanguageName site={{ language: mine }} />}
        onClick={toggleAlways}
      >
        {t('switcher.always')}
      </MenuRow>
      {contribute && (
        <MenuRow href={contribute} {...NEW_TAB} onClick={onClose}>
          {t('link.contribute')}
          <NewTabMark />
        </MenuRow>
      )}
    </Menu>
  );
}
