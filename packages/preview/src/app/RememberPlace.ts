import { useEffect } from 'react';
import { useContent } from '../../../../plugins/techdocs-translations/src/reader/content';
import { useAddress } from '../../../../plugins/techdocs-translations/src/reader/useAddress';

/** Notes the writer's place before each reload. The language switcher then holds the page there. */
export function RememberPlace(): null {
  const content = useContent();
  const { rememberPlace } = useAddress(content);
  useEffect(() => {
    if (!content) return undefined;
    const remember = () => void rememberPlace();
    window.addEventListener('beforeunload', remember);
    return () => window.removeEventListener('beforeunload', remember);
  });
  return null;
}
