import Portal from '@material-ui/core/Portal';
import { useCallback, useMemo } from 'react';
import { useWords } from '../../i18n/useWords';
import { Arrival } from '../../reader/arrival';
import { Content } from '../../reader/content';
import { usePage } from '../../reader/PageModel';
import { blocksOf } from '../../reader/place';
import { SwitchLink } from '../../reader/SwitchLink';
import { useHeldPlace, useRecordedLanding } from '../../reader/useLanding';
import { useSlot } from '../../reader/useSlot';
import { nameOf } from '../../ui/LanguageName';
import { Notice } from '../../ui/Notice';
import { findLanding } from './findLanding';
import { Departure, useDeparture } from './useDeparture';

function Gap({
  title,
  id,
  siteId,
  departure,
}: NonNullable<Arrival['gap']> & { departure?: Departure }) {
  const { t } = useWords();
  const { alternates, inView, original } = usePage();
  const source = alternates.find(alternate => alternate.id === siteId);
  // The page that was left also finds the section in the original, where that is a third language.
  const isInOriginal =
    departure &&
    original &&
    original !== inView &&
    original.verified &&
    original.match === 'page';
  const target = isInOriginal ? original : source;
  return (
    <Notice
      sentence={t(
        inView?.isOriginal ? 'place.notInOriginal' : 'place.missing',
        {
          section: title,
        },
      )}
    >
      {target && (
        <SwitchLink
          to={target}
          aside={{
            departureId: departure?.id,
            id: target === source ? id : '',
          }}
        >
          {t('place.read', { language: nameOf(target.site) })}
        </SwitchLink>
      )}
    </Notice>
  );
}

export function Landing({ arrival }: { arrival: Arrival }) {
  const { content } = usePage();
  const departure = useDeparture(arrival.departureId);
  // Between two entities, TechDocs first renders the page that was left once more, so the last page decides.
  const found = useMemo(
    () => departure && content && findLanding(departure, content.article),
    [departure, content],
  );
  useRecordedLanding(found);

  const { place, gap } = found ?? arrival;
  const index = place?.index;
  const insert = useCallback(
    (slot: HTMLElement, { article }: Content) => {
      const next = blocksOf(article)[index ?? -1];
      if (next) next.before(slot);
      else article.append(slot);
    },
    [index],
  );
  const slot = useSlot(gap && insert);
  useHeldPlace(found ?? arrival, slot);
  return gap && slot ? (
    <Portal container={slot}>
      <Gap {...gap} departure={departure} />
    </Portal>
  ) : null;
}
