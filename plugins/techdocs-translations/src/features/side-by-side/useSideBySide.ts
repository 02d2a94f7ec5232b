import { useLayoutEffect, useRef } from 'react';
import { readBeside, withBeside } from '../../reader/beside';
import { usePage } from '../../reader/PageModel';
import { useAddress } from '../../reader/useAddress';

/** Side by side, whose state is all in the address. */
export function useSideBySide() {
  const { content, inView, written } = usePage();
  const { address, search, push } = useAddress(content);
  const language = readBeside(search);
  const show = (other: string | undefined) => push(withBeside(address, other));
  return {
    /** The language that is shown beside the page. */
    language,
    show,
    /** Ends it where the text in view would stand beside itself. */
    closeIfSame: () =>
      language && language === written?.language && show(undefined),
    /** A link to the second language swaps the sides. */
    carry: (url: string, to: string) =>
      withBeside(url, language === to ? inView?.language : language),
  };
}

/** The docs' own links do not carry side by side on to the next page, so this does. */
export function useKeptOn(): void {
  const { content } = usePage();
  const { address, pathname, search, isReturn, replace } = useAddress(content);
  const language = readBeside(search);
  const last = useRef({ pathname, language });
  useLayoutEffect(() => {
    const before = last.current;
    last.current = { pathname, language };
    const hasMovedOn = before.pathname !== pathname && !isReturn;
    if (hasMovedOn && before.language && !language)
      replace(withBeside(address, before.language));
  });
}
