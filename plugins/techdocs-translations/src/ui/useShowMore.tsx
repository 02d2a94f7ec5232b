import Button from '@material-ui/core/Button';
import { useState } from 'react';
import { useOverviewWords } from '../i18n/useOverviewWords';

/** The start of a long list, and the button that shows `step` more of it. */
export function useShowMore<T>(all: readonly T[], step: number) {
  const { t } = useOverviewWords();
  const [count, setCount] = useState(step);
  const button = all.length > count && (
    <Button size="small" onClick={() => setCount(count + step)}>
      {t('coverage.more')}
    </Button>
  );
  return { shown: all.slice(0, count), button };
}
