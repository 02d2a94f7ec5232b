import { ReactElement, useEffect, useState } from 'react';

const BATCH = 5;

/** Renders a few elements in each turn, so that a page with many marks stays responsive. */
export function InBatches({ elements }: { elements: ReactElement[] }) {
  const [isDue, setDue] = useState(false);
  const hasMore = elements.length > 0;
  useEffect(() => {
    const timer = hasMore ? setTimeout(() => setDue(true)) : undefined;
    return () => clearTimeout(timer);
  }, [hasMore]);
  return isDue && hasMore ? (
    <>
      {elements.slice(0, BATCH)}
      <InBatches elements={elements.slice(BATCH)} />
    </>
  ) : null;
}
