import { createChunk } from '../api/createChunk';

const useFilter = createChunk(
  () => import('../features/search/LanguageFilter'),
);

export function SearchLanguageFilter(props: { className?: string }) {
  const filter = useFilter(true);
  return <>{filter && <filter.LanguageFilter {...props} />}</>;
}
