import Portal from '@material-ui/core/Portal';
import { useCallback, useState } from 'react';
import { useWords } from '../../i18n/useWords';
import { Content } from '../../reader/content';
import { startOf } from '../../reader/place';
import { useSlot } from '../../reader/useSlot';
import { Blocks } from './parts';
import { MarkProps, useMachineOffer } from './useMachineOffer';

/** A section of the original, folded, where the translation would have it. */
export function MissingSection(props: MarkProps) {
  const { own, original, source } = props;
  const [staysOpen, setStaysOpen] = useState(false);
  const { button, translation } = useMachineOffer(props, () =>
    setStaysOpen(true),
  );
  const { t, interfaceLanguage } = useWords();
  const next = own && startOf(own);
  const slot = useSlot(
    useCallback(
      (element: HTMLElement, { article }: Content) =>
        next ? next.before(element) : article.append(element),
      [next],
    ),
  );
  return slot ? (
    <Portal container={slot}>
      <details className="warning" open={staysOpen || Boolean(translation)}>
        <summary>
          <bdi lang={source.language}>{original!.heading?.text}</bdi>
          {original!.heading && ' · '}
          <bdi lang={interfaceLanguage}>{t('stale.missing')}</bdi>
        </summary>
        {translation}
        <Blocks section={original!} />
      </details>
      {button}
    </Portal>
  ) : null;
}
