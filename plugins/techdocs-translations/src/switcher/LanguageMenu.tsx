import Divider from '@material-ui/core/Divider';
import ListSubheader from '@material-ui/core/ListSubheader';
import Menu from '@material-ui/core/Menu';
import MenuItem from '@material-ui/core/MenuItem';
import { PopoverActions } from '@material-ui/core/Popover';
import { makeStyles } from '@material-ui/core/styles';
import CheckIcon from '@material-ui/icons/Check';
import CheckBoxIcon from '@material-ui/icons/CheckBox';
import BlankBoxIcon from '@material-ui/icons/CheckBoxOutlineBlank';
import {
  negotiateLanguage,
  ownLanguageName,
} from 'backstage-plugin-techdocs-translations-common';
import { MouseEvent, useLayoutEffect, useRef, useState } from 'react';
import { useNavigate } from 'react-router-dom';
import { choiceNotes, secondName } from '../common/choiceNotes';
import { LanguageName } from '../common/LanguageName';
import { NewTabMark } from '../common/NewTabMark';
import { useWords } from '../common/useWords';
import { NEW_TAB, toDestination } from '../portal/links';
import { usePreference } from '../preference/usePreference';
import { CurrentPage } from '../reader/useCurrentPage';
import { isPlainClick, LinkProps, useSwitching } from '../reader/useSwitching';
import { notePick, toState } from '../reader/visit';
import { Choice } from '../sources/choices';
import { LinkedDocument } from '../sources/linkedDocuments';
import { findContribute } from './findContribute';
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
    heading: { padding: '8px 16px 4px 44px', lineHeight: 1.5 },
    divider: { margin: '4px 0' },
  }),
  { name: 'TechDocsTranslationsMenu' },
);

interface Props {
  page: CurrentPage;
  linked: LinkedDocument[];
  anchor?: HTMLElement;
  onClose(): void;
}

/**
 * Closed while there is no anchor. Until its first opening it is rendered
 * hidden, so that its styles and each script's font are ready for the click.
 */
export function LanguageMenu(props: Props) {
  const [hasOpened, setHasOpened] = useState(false);
  if (props.anchor && !hasOpened) setHasOpened(true);
  return props.anchor || !hasOpened ? <RenderedMenu {...props} /> : null;
}

function RenderedMenu({ page, linked, anchor, onClose }: Props) {
  const classes = useStyles();
  const words = useWords();
  const { t } = words;
  const navigate = useNavigate();
  const typeAhead = useTypeAhead();
  const { linkTo } = useSwitching(page, onClose);
  const { store, choices, current } = page;
  const {
    always = store.settings.alwaysSwitch,
    wanted,
    save,
  } = usePreference();

  // Answers that arrive while the menu is open change its size.
  const popover = useRef<PopoverActions>(null);
  useLayoutEffect(() => popover.current?.updatePosition());

  function linkToOtherDocument(choice: Choice): LinkProps {
    const { href, route } = toDestination(store, choice.url, choice.edition);
    const onClick = (event: MouseEvent) => {
      if (!route || !isPlainClick(event)) return;
      event.preventDefault();
      navigate(route, { state: toState({}) });
    };
    return { href, hrefLang: choice.language, onClick, ...(!route && NEW_TAB) };
  }

  function item(choice: Choice, link: LinkProps, group = '') {
    const { host } = choice.edition.site.root;
    const notes = [
      ...choiceNotes(choice, group ? undefined : current, words),
      host,
    ].filter(Boolean);
    return (
      <MenuItem
        key={group + choice.edition.site.id}
        component="a"
        className={classes.item}
        {...link}
        onClick={(event: MouseEvent<HTMLAnchorElement>) => {
          link.onClick?.(event);
          if (group || !event.defaultPrevented) onClose();
        }}
        selected={choice.isCurrent}
        aria-current={choice.isCurrent || undefined}
        data-names={`${choice.name}\n${secondName(choice, words) ?? ''}`}
      >
        <MenuRow
          mark={choice.isCurrent && <CheckIcon fontSize="small" />}
          notes={
            <>
              {notes.join(' · ')}
              {host && <NewTabMark />}
            </>
          }
        >
          <LanguageName {...choice} />
        </MenuRow>
      </MenuItem>
    );
  }

  const mine = negotiateLanguage(wanted, choices)?.language ?? wanted[0];
  const contribute = findContribute(choices, wanted);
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
      {choices.map(choice => item(choice, linkTo(choice, 'menu')))}
      {linked.flatMap((document, index) => [
        <Divider key={`divider ${index}`} className={classes.divider} />,
        <ListSubheader
          key={`title ${index}`}
          component="div"
          role="presentation"
          disableSticky
          className={classes.heading}
        >
          {document.title}
        </ListSubheader>,
        ...document.choices.map(choice =>
          item(
            choice,
            { ...linkToOtherDocument(choice), title: document.title },
            `${index} `,
          ),
        ),
      ])}
      <Divider className={classes.divider} />
      <MenuItem
        component="div"
        role="menuitemcheckbox"
        aria-checked={always}
        className={classes.item}
        onClick={() => {
          notePick(undefined);
          save({ always: !always });
        }}
      >
        <MenuRow
          notes={
            mine && (
              <LanguageName language={mine} name={ownLanguageName(mine)} />
            )
          }
          mark={
            always ? (
              <CheckBoxIcon fontSize="small" />
            ) : (
              <BlankBoxIcon fontSize="small" />
            )
          }
        >
          {t('switcher.always')}
        </MenuRow>
      </MenuItem>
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
