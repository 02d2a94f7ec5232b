import { useState } from 'react';
import { useOverviewWords } from '../i18n/useOverviewWords';
import { TextButton } from './TextButton';

/** The start of a long list, and the button that shows `step` more of it. */
export function useShowMore<T>(all: readonly T[], step: number) {
  const { t } = useOverviewWords();
  const [count, setCount] = useState(step);
  const button = all.length > count && (
    <TextButton onClick={() => setCount(count + step)}>
      {t('coverage.more')}
    </TextButton>
  );
  return { shown: all.slice(0, count), button };
}
