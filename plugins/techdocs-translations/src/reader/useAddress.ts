import { useLocation, useNavigate, useNavigationType } from 'react-router-dom';
import { toState } from './arrival';
import { Content } from './content';
import { choiceIn, listFolds } from './folds';
import { findPlace } from './place';
import { trueAddress } from './techDocs';

/** The address of the page in view, and the ways to change it without leaving the page. */
export function useAddress(content: Content | undefined) {
  const location = useLocation();
  const navigate = useNavigate();
  const { pathname, search, hash, state } = location;

  /** Has Back, and a reload, return to where the reader is now. */
  function rememberPlace(): object {
    const now = trueAddress(location);
    const here = toState({
      place: content && findPlace(content.article),
      choices: content && listFolds(content.article).map(choiceIn),
    });
    navigate(pathname + now.search + now.hash, { replace: true, state: here });
    return here;
  }

  return {
    pathname,
    search,
    address: pathname + search + hash,
    isReturn: useNavigationType() === 'POP',
    rememberPlace,
    replace: (address: string) => navigate(address, { replace: true, state }),
    /** Adds a history entry, in which the reader is at the same place. */
    push: (address: string) => navigate(address, { state: rememberPlace() }),
  };
}
