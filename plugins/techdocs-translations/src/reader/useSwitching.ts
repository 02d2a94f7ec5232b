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
  useEffect,
  useRef,
  useState,
} from 'react';
import { useLocation, useNavigate } from 'react-router-dom';
import { Departure } from '../api/Client';
import { useClient } from '../api/ClientProvider';
import { toDestination } from '../api/destination';
import { useVerification } from '../api/useFamily';
import { NEW_TAB } from '../ui/NewTabMark';
import { withBeside } from './beside';
import { destinationFrom } from './destinationFrom';
import { alternatesAt, usePage } from './PageModel';
import { findById, findPlace } from './place';
import { placeToKeep } from './placeToKeep';
import { toState } from './visit';

/** What led to a switch. Only the menu and the offer say which language the reader wants from now on. */
export type Trigger = 'menu' | 'offer' | 'notice' | 'automatic';

export type LinkProps = AnchorHTMLAttributes<HTMLAnchorElement> & {
  href: string;
};

/** A section to open at in place of the reader's own: by its id there, or as it was on a page that was left. */
interface Aside {
  id: string;
  departure?: Departure;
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
  const page = usePage();
  const { view, family, alternates, inView, content, preference } = page;
  const location = useLocation();
  const navigate = useNavigate();
  const analytics = useAnalytics();

  /** A click in the table of contents changes the address without telling the router. */
  const addressNow = () =>
    window.location.pathname.endsWith(location.pathname)
      ? window.location
      : location;

  /** Has Back return to where the reader is now. */
  function rememberPlace(): object {
    const { search, hash } = addressNow();
    const state = toState({ place: content && findPlace(content.article) });
    navigate(location.pathname + search + hash, { replace: true, state });
    return state;
  }

  function aim(alternate: Alternate, aside?: Aside) {
    const { search, hash } = addressNow();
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

  const destinationOf = ({ site }: Alternate, url: string) =>
    destinationFrom(client, page, site, url);

  function notePick(pickedId?: string): void {
    client.trail.set({ ...client.trail.get(), pickedId });
  }

  function record(alternate: Alternate, trigger: Trigger): void {
    const { id, language, isInView, verified, match } = alternate;
    if (trigger === 'menu' || trigger === 'offer') {
      preference.save(({ dismissed }) => ({
        language,
        dismissed: dismissed.filter(other => other !== language),
      }));
    }
    notePick(trigger === 'automatic' ? undefined : id);
    // Whoever picks a language wants to read that one.
    if (trigger !== 'automatic')
      client.trail.set({ ...client.trail.get(), machine: undefined });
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
    const place =
      content && keepsPlace && !aside
        ? placeToKeep(content, hash, replace)
        : undefined;
    const departure =
      aside?.departure ??
      (place && {
        ...place,
        id: Math.random(),
        siteId: inView?.id ?? '',
        article: content!.article,
      });
    // The fragment is added on arrival, once it is known. One that names nothing here is carried as it is.
    const isLeft =
      departure ||
      (keepsPlace &&
        !aside &&
        content &&
        findById(content.article, decodeFragment(hash)));
    const { route } = destinationOf(alternate, isLeft ? bare : plain);
    if (!route) return;
    if (!replace) rememberPlace();
    client.trail.set({ ...client.trail.get(), departure });
    navigate(route, {
      replace,
      state: toState({ departureId: departure?.id }),
    });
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
      destinationOf(alternate, aim(alternate, aside).plain);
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

  function setAlways(always: boolean): void {
    notePick();
    preference.save(() => ({ always }));
  }

  function showBeside(language: string | undefined): void {
    const state = rememberPlace();
    const { pathname, search, hash } = location;
    navigate(withBeside(pathname + search + hash, language), {
      state,
    });
  }

  // Finding the same section takes this page's text.
  const isReady = Boolean(
    content || !location.hash || inView?.status === 'missing',
  );
  return {
    open,
    linkTo,
    linkAway,
    destinationOf,
    setAlways,
    showBeside,
    isReady,
  };
}
