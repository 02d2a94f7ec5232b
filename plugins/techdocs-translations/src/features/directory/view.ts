import { useAddressState } from '../../api/useAddressState';

/** The directory's state, which is all in its address. `work` is the id of the site whose work list is open. */
export const useView = useAddressState<
  'tab' | 'q' | 'owner' | 'language' | 'sort' | 'page' | 'work'
>;
