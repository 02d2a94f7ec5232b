import { useAnalytics } from '@backstage/core-plugin-api';
import {
  Alternate,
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
import { useClient } from '../api/ClientProvider';
import { toDestination } from '../api/destination';
import { useVerification } from '../api/useFamily';
import { NEW_TAB } from '../ui/NewTabMark';
import { decodeFragment, isNumberedId, placeBookmark } from './outline';
import { alternatesAt, usePage } from './PageModel';
import { toState } from './visit';

/** What led to a switch. Only the menu and the offer say which language the reader wants from now on. */
export type Trigger = 'menu' | 'offer' | 'notice' | 'automatic';

export type LinkProps = AnchorHTMLAttributes<HTMLAnchorElement> & {
  href: string;
};

function isPlainClick(event: MouseEvent): boolean {
  const { button, ctrlKey, metaKey, shiftKey, altKey } = event;
  return button === 0 && !(ctrlKey || metaKey || shiftKey || altKey);
}

/** Takes the reader to another language, by a link or at once. */
export function useSwitching(onOpen?: () => void) {
  const client = useClient();
  const { view, family, alternates, inView, content, preference } = usePage();
  const location = useLocation();
  const navigate = useNavigate();
  const analytics = useAnalytics();

  function aim(alternate: Alternate) {
    // A click in the table of contents changes the address without telling the router.
    const isBrowserRouted = window.location.pathname.endsWith(
      location.pathname,
    );
    const { search, hash } = isBrowserRouted ? window.location : location;
    const now = hash ? alternatesAt(family, view, search + hash) : alternates;
    const { url } = now.find(({ id }) => id === alternate.id) ?? alternate;
    const [bare] = url.split('#');
    const carried = url === bare + hash && !alternate.isInView ? hash : '';
    // A numbered id means another section, or none, wherever the outline is not known.
    const plain = isNumberedId(decodeFragment(carried)) ? bare : url;
    return { bare, plain, carried };
  }

  /** Stays in the tab or in the standalone reader, wherever the reader is. */
  function destinationOf({ site }: Alternate, url: string) {
    const { tab, root } = view;
    return toDestination(client, { url, site }, host => {
      const isSameEntity =
        site.entity?.ref === (inView?.site.entity?.ref ?? host);
      if (host === view.host && (tab === undefined || isSameEntity))
        return root;
      return (
        tab && `${client.routes.entityPath(site.entity?.ref ?? host)}/${tab}`
      );
    });
  }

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

  function open(alternate: Alternate, trigger: Trigger): void {
    onOpen?.();
    record(alternate, trigger);
    const { bare, plain, carried } = aim(alternate);
    const bookmark = content && placeBookmark(content.root, carried);
    // With a bookmark, the fragment is added on arrival, once it is known to be the right one.
    const { route } = destinationOf(alternate, bookmark ? bare : plain);
    if (route && !alternate.isInView) {
      navigate(route, {
        replace: trigger === 'automatic',
        state: toState({ bookmark }),
      });
    }
  }

  // A click can beat the target's page list. It then waits, so as not to open a dead link.
  const [click, setClick] = useState<{ id: string; trigger: Trigger }>();
  const clicked = alternates.find(({ id }) => id === click?.id);
  useVerification(clicked ? [clicked] : []);
  const followed = useRef(click);
  useEffect(() => {
    if (!click || click === followed.current || clicked?.site.isChecking)
      return;
    followed.current = click;
    if (clicked) open(clicked, click.trigger);
  });

  /** The attributes of a real link, which a plain click follows without a reload. */
  function linkTo(alternate: Alternate, trigger: Trigger): LinkProps {
    const destination = () => destinationOf(alternate, aim(alternate).plain);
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
          setClick({ id: alternate.id, trigger });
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

  // Finding the same section takes this page's outline.
  const isReady = Boolean(
    content || !location.hash || inView?.status === 'missing',
  );
  return { open, linkTo, linkAway, setAlways, isReady };
}
