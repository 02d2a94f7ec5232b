import { lazy } from 'react';
import { TranslationsCard } from '../features/card/TranslationsCard';

const WorkList = lazy(() =>
  import('../features/work-list/WorkList').then(m => ({ default: m.WorkList })),
);

export function Card() {
  return <TranslationsCard WorkList={WorkList} />;
}
