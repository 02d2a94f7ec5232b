import { useAnalytics } from '@backstage/core-plugin-api';
import {
  Alternate,
  decodeFragment,
  isNumberedId,
  isTranslated,
} from 'backstage-plugin-techdocs-translations-common';
import {
  AnchorHTMLAttributes,
  MouseEvent,
  SyntheticEvent,
  useContext,
  useEffect,
  useRef,
  useState,
} from 'react';
import { useLocation, useNavigate } from 'react-router-dom';
import { useClient } from '../api/ClientProvider';
import { toDestination } from '../api/destination';
import { useVerification } from '../api/useFamily';
import { NEW_TAB } from '../ui/NewTabMark';
import { toState } from './arrival';
import { alternatesAt, usePage } from './PageModel';
import { findById } from './place';
import { SwitchStepsContext } from './switchSteps';
import { trueAddress } from './techDocs';
import { useAddress } from './useAddress';
import { useDestinations } from './useDestinations';
import { usePickedSite } from './useVisit';

/** What led to a switch. Only the menu and the offer say which language the reader wants from now on. */
export type Trigger = 'menu' | 'offer' | 'notice' | 'automatic';

export type LinkProps = AnchorHTMLAttributes<HTMLAnchorElement> & {
  href: string;
};

/** A section to open at in place of the reader's own: by its id there, or as it was on a page that was left. */
export interface Aside {
  id: string;
  departureId?: number;
}

export function isPlainClick(
  event: MouseEvent | globalThis.MouseEvent,
): boolean {
  const { button, ctrlKey, metaKey, shiftKey, altKey } = event;
  return button === 0 && !(ctrlKey || metaKey || shiftKey || altKey);
}

/** Takes the reader to another language, by a link or at once. */
export function useSwitching(onOpen?: () => void) {
  const client = useClient();
  const { view, family, alternates, inView, content, preference } = usePage();
  const steps = useContext(SwitchStepsContext);
  const picked = usePickedSite();
  const { rememberPlace } = useAddress(content);
  const location = useLocation();
  const navigate = useNavigate();
  const analytics = useAnalytics();
  const destinationOf = useDestinations();

  function aim(alternate: Alternate, aside?: Aside) {
    const { search, hash } = trueAddress(location);
    const now = hash ? alternatesAt(family, view, search + hash) : alternates;
    const { url } = now.find(({ id }) => id === alternate.id) ?? alternate;
    const [bare] = url.split('#');
    const isCarried = url === bare + hash && !alternate.isInView;
    // A numbered id means another section, or none, in a page that has not been read.
    let plain = isCarried && isNumberedId(decodeFragment(hash)) ? bare : url;
    if (aside) plain = bare + (aside.id && `#${encodeURI(aside.id)}`);
    return {
      bare,
      plain,
      hash,
      keepsPlace: isCarried && alternate.match === 'page',
    };
  }

  function record(alternate: Alternate, trigger: Trigger): void {
    const { id, language, isInView, verified, match } = alternate;
    if (trigger === 'menu' || trigger === 'offer') {
      preference.save(({ dismissed }) => ({
        language,
        dismissed: dismissed.filter(other => other !== language),
      }));
    }
    picked.set(trigger === 'automatic' ? undefined : id);
    if (trigger !== 'automatic') steps.onPick();
    if (isInView) return;
    const from = inView?.language ?? 'und';
    const translated = isTranslated(alternate);
    analytics.captureEvent('switch-language', language, {
      attributes: {
        from,
        path: view.path,
        translated,
        verified,
        match,
        trigger,
      },
    });
  }

  function open(alternate: Alternate, trigger: Trigger, aside?: Aside): void {
    onOpen?.();
    record(alternate, trigger);
    if (alternate.isInView) return;
    const replace = trigger === 'automatic';
    const { bare, plain, hash, keepsPlace } = aim(alternate, aside);
    const isFromHere = content && keepsPlace && !aside;
    const departureId = isFromHere
      ? steps.depart(hash, replace)
      : aside?.departureId;
    // The fragment is added on arrival, once it is known. One that names nothing here is carried as it is.
    const namesOwnSection =
      isFromHere && findById(content.article, decodeFragment(hash));
    const url = departureId || namesOwnSection ? bare : plain;
    const { route } = destinationOf(alternate.site, url);
    if (!route) return;
    if (!replace) rememberPlace();
    navigate(route, { replace, state: toState({ departureId }) });
  }

  // A click can beat the target's page list. It then waits, so as not to open a dead link.
  const [click, setClick] = useState<{
    id: string;
    trigger: Trigger;
    aside?: Aside;
  }>();
  const clicked = alternates.find(({ id }) => id === click?.id);
  useVerification(clicked ? [clicked] : []);
  const followed = useRef(click);
  useEffect(() => {
    if (!click || click === followed.current || clicked?.site.isChecking)
      return;
    followed.current = click;
    if (clicked) open(clicked, click.trigger, click.aside);
  });

  /** The attributes of a real link, which a plain click follows without a reload. */
  function linkTo(
    alternate: Alternate,
    trigger: Trigger,
    aside?: Aside,
  ): LinkProps {
    const destination = () =>
      destinationOf(alternate.site, aim(alternate, aside).plain);
    const refresh = (event: SyntheticEvent<HTMLAnchorElement>) =>
      event.currentTarget.setAttribute('href', destination().href);
    const { href, route } = destination();
    return {
      href,
      hrefLang: alternate.language,
      ...(!route && NEW_TAB),
      onPointerDown: refresh,
      onAuxClick: event => event.button === 1 && record(alternate, trigger),
      onClick(event) {
        refresh(event);
        if (!route || !isPlainClick(event)) {
          record(alternate, trigger);
        } else {
          event.preventDefault();
          setClick({ id: alternate.id, trigger, aside });
        }
      },
    };
  }

  /** The same for a page of another family, which is no switch. */
  function linkAway(alternate: Alternate): LinkProps {
    const { href, route } = toDestination(client, alternate);
    const onClick = (event: MouseEvent) => {
      if (!route || !isPlainClick(event)) return;
      event.preventDefault();
      navigate(route, { state: toState({}) });
    };
    return {
      href,
      hrefLang: alternate.language,
      onClick,
      ...(!route && NEW_TAB),
    };
  }

  return { open, linkTo, linkAway };
}

/** Switches unasked, once for each page. */
export function useAutomaticSwitch(alternate: Alternate | undefined): void {
  const { view, content, inView } = usePage();
  const { open } = useSwitching();
  // Finding the same section takes this page's text.
  const isReady =
    !useLocation().hash || content || inView?.status === 'missing';
  const left = useRef<unknown>();
  useEffect(() => {
    if (!alternate || !isReady || left.current === view) return;
    left.current = view;
    open(alternate, 'automatic');
  });
}
