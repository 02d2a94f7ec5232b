import { SHADOW_DOM_STYLE_LOAD_EVENT } from '@backstage/plugin-techdocs-react';
import { useEffect } from 'react';
import { useLocation, useNavigate } from 'react-router-dom';
import { readArrival } from './visit';
import { usePage } from './PageModel';
import { decodeFragment, findBookmark, findById } from './outline';

/** Brings a reader who has just switched language to the section that they left. */
export function SectionArrival(): null {
  const page = usePage().content?.root;
  const { pathname, search, hash, state } = useLocation();
  const navigate = useNavigate();

  // The bookmark stays in the history entry. Between two entities, the reader
  // first renders the page that was left once more, so the last page decides.
  useEffect(() => {
    const bookmark = readArrival(state)?.bookmark;
    if (!page || !bookmark) return;
    const id = findBookmark(page, bookmark);
    const fragment = id ? `#${encodeURI(id)}` : '';
    if (decodeFragment(fragment) !== decodeFragment(hash))
      navigate({ pathname, search, hash: fragment }, { replace: true, state });
  }, [page, state, pathname, search, hash, navigate]);

  // By then the reader may have followed that first fragment into the new page, and it does not come back.
  const leadsToTop = !hash && readArrival(state)?.bookmark !== undefined;
  useEffect(() => {
    if (!page || !leadsToTop) return;
    page.querySelector<HTMLElement>('a.headerlink:focus')?.blur();
    window.scroll({ top: 0 });
  }, [page, leadsToTop]);

  // The reader scrolls to a fragment itself, but looks it up without decoding
  // it, and can miss one that is added while the page's styles load.
  const hasSwitched = readArrival(state) !== undefined;
  useEffect(() => {
    const id = decodeFragment(hash);
    if (!page || !id || (id === hash.slice(1) && !hasSwitched))
      return undefined;
    const scroll = () => findById(page, id)?.scrollIntoView();
    scroll();
    page.addEventListener(SHADOW_DOM_STYLE_LOAD_EVENT, scroll);
    return () => page.removeEventListener(SHADOW_DOM_STYLE_LOAD_EVENT, scroll);
  }, [page, hash, hasSwitched]);

  // The reader places its sidebars once, which can be before the new entity's
  // header has its full height. It places them again on any scroll.
  useEffect(() => {
    if (page) window.dispatchEvent(new Event('scroll'));
  }, [page]);
  return null;
}
