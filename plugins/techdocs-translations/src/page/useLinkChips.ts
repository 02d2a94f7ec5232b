import { useLayoutEffect } from 'react';
import { useWords } from '../common/useWords';
import { usePreference } from '../preference/usePreference';
import { useStore } from '../sources/useStore';
import { addLinkChips } from './linkChips';
import { contentOf } from './content';

export function useLinkChips(element: HTMLElement | undefined): void {
  const { library, settings } = useStore().store;
  const { t } = useWords();
  const wanted = usePreference().wanted.join(' ');
  const { resolver } = library;

  useLayoutEffect(() => {
    const content = element && contentOf(element);
    if (
      !content ||
      !wanted ||
      !settings.linkChips ||
      resolver.sites.length === 0
    )
      return undefined;
    return addLinkChips(content, {
      library,
      wanted: wanted.split(' '),
      label: language => t('link.chip', { language }),
    });
  }, [element, library, resolver, settings, wanted, t]);
}
