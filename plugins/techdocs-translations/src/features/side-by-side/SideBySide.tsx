import { useLayoutEffect } from 'react';
import { createChunk } from '../../api/createChunk';
import { usePage } from '../../reader/PageModel';
import { useKeptOn, useSideBySide } from './useSideBySide';

const useColumns = createChunk(() => import('./Columns'));

/** Shows the page in a second language, while the address asks for one. `shownIn` is the language that its text has been replaced in. */
export function SideBySide({ shownIn }: { shownIn?: string }) {
  useKeptOn();
  const { explore } = usePage();
  const { language } = useSideBySide();
  useLayoutEffect(() => {
    if (language) explore();
  });
  const columns = useColumns(language !== undefined);
  return columns && language ? (
    <columns.ColumnsOrNotice beside={language} shownIn={shownIn} />
  ) : null;
}
