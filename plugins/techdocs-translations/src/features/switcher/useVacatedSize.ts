import { useEffect, useState } from 'react';

const MOSTLY = 0.9;

/** The size of an element while it is scrolled out of view. It keeps that size when its content leaves, so nothing moves. */
export function useVacatedSize(element: Element | null) {
  const [size, setSize] = useState<{ width: number; height: number }>();
  useEffect(() => {
    if (!element || typeof IntersectionObserver === 'undefined')
      return undefined;
    const observer = new IntersectionObserver(
      entries => {
        const { intersectionRatio, boundingClientRect } = entries.pop()!;
        const { width, height } = boundingClientRect;
        setSize(
          intersectionRatio < MOSTLY && height > 0
            ? { width, height }
            : undefined,
        );
      },
      { threshold: MOSTLY },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return size;
}
