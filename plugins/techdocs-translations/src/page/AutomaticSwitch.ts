import { useEffect, useRef } from 'react';
import { useLocation } from 'react-router-dom';
import { CurrentPage } from '../reader/useCurrentPage';
import { useSwitching } from '../reader/useSwitching';
import { Choice } from '../sources/choices';

/** Takes the reader to another language, once there is a choice. */
export function AutomaticSwitch({
  page,
  choice,
  isRendered,
}: {
  page: CurrentPage;
  choice?: Choice;
  isRendered: boolean;
}): null {
  const { open } = useSwitching(page);
  const location = useLocation();
  const left = useRef<unknown>();
  // Finding the same section takes this page's outline.
  const isReady =
    isRendered || !location.hash || page.current?.status === 'missing';

  useEffect(() => {
    if (!choice || !isReady || left.current === location) return;
    left.current = location;
    open(choice, 'automatic');
  });
  return null;
}
