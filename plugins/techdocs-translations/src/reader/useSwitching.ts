import { useAnalytics } from '@backstage/core-plugin-api';
import {
  AnchorHTMLAttributes,
  MouseEvent,
  SyntheticEvent,
  useEffect,
  useState,
} from 'react';
import { useNavigate } from 'react-router-dom';
import { decodeFragment, isNumberedId, placeBookmark } from '../page/outline';
import { NEW_TAB } from '../portal/links';
import { usePreference } from '../preference/usePreference';
import { Choice, isTranslated } from '../sources/choices';
import { useVerification } from '../sources/useFamily';
import { CurrentPage } from './useCurrentPage';
import { usePageElement } from './usePageElement';
import { notePick, toState } from './visit';

/** What led to a switch. Only the menu and the offer say which language the reader wants from now on. */
export type Trigger = 'menu' | 'offer' | 'notice' | 'automatic';

export type LinkProps = AnchorHTMLAttributes<HTMLAnchorElement> & {
  href: string;
};

export function isPlainClick(event: MouseEvent): boolean {
  return (
    event.button === 0 &&
    !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
  );
}

function splitFragment(url: string): [string, string] {
  const start = url.indexOf('#');
  return start < 0 ? [url, ''] : [url.slice(0, start), url.slice(start)];
}

/** Takes the reader to another language, by a link or at once. */
export function useSwitching(page: CurrentPage, onOpen?: () => void) {
  const navigate = useNavigate();
  const analytics = useAnalytics();
  const preference = usePreference();
  const element = usePageElement();

  function aim(choice: Choice) {
    const { url, hash } = page.addressNow(choice);
    const [bare, fragment] = splitFragment(url);
    const isCarried = fragment === hash && !choice.isCurrent;
    // A numbered id means another section, or none, wherever the outline is not known.
    const plain = isCarried && isNumberedId(decodeFragment(hash)) ? bare : url;
    return { bare, plain, carried: isCarried ? hash : '' };
  }

  function record(choice: Choice, trigger: Trigger): void {
    if (trigger === 'menu' || trigger === 'offer') {
      const dismissed = preference.dismissed.filter(
        language => language !== choice.language,
      );
      preference.save({ language: choice.language, dismissed });
    }
    notePick(trigger === 'automatic' ? undefined : choice.edition.site.id);
    if (choice.isCurrent) return;
    analytics.captureEvent('switch-language', choice.language, {
      attributes: {
        from: page.current?.language ?? 'und',
        path: page.place.path,
        translated: isTranslated(choice),
        verified: choice.verified,
        match: choice.match,
        trigger,
      },
    });
  }

  function open(choice: Choice, trigger: Trigger): void {
    onOpen?.();
    record(choice, trigger);
    const { bare, plain, carried } = aim(choice);
    const bookmark = element && placeBookmark(element, carried);
    // With a bookmark, the fragment is added on arrival, once it is known to be the right one.
    const { route } = page.destinationOf(choice, bookmark ? bare : plain);
    if (route && !choice.isCurrent) {
      navigate(route, {
        replace: trigger === 'automatic',
        state: toState({ bookmark }),
      });
    }
  }

  // A click can beat the target's page list. It then waits, so as not to open a dead link.
  const [click, setClick] = useState<{ id: string; trigger: Trigger }>();
  const clicked = page.choices.find(
    choice => choice.edition.site.id === click?.id,
  );
  useVerification(page.store, clicked ? [clicked] : []);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- it runs after any render, and clears what it acts on
  useEffect(() => {
    if (!click || clicked?.isChecking) return;
    setClick(undefined);
    if (clicked) open(clicked, click.trigger);
  });

  /** The attributes of a real link, which a plain click follows without a reload. */
  function linkTo(choice: Choice, trigger: Trigger): LinkProps {
    const destination = () => page.destinationOf(choice, aim(choice).plain);
    const refresh = (event: SyntheticEvent<HTMLAnchorElement>) =>
      event.currentTarget.setAttribute('href', destination().href);
    const { href, host } = destination();
    return {
      href,
      hrefLang: choice.language,
      ...(host && NEW_TAB),
      onPointerDown: refresh,
      onAuxClick: event => event.button === 1 && record(choice, trigger),
      onClick(event) {
        refresh(event);
        if (host || !isPlainClick(event)) {
          record(choice, trigger);
        } else {
          event.preventDefault();
          setClick({ id: choice.edition.site.id, trigger });
        }
      },
    };
  }

  return { open, linkTo };
}
