import Portal from '@material-ui/core/Portal';
import { useCallback, useMemo } from 'react';
import { useWords } from '../../i18n/useWords';
import { Content } from '../../reader/content';
import { usePage } from '../../reader/PageModel';
import { blocksOf } from '../../reader/place';
import {
  useArrival,
  useHeldPlace,
  useRecordedLanding,
} from '../../reader/useArrival';
import { useSlot } from '../../reader/useSlot';
import { useSwitching } from '../../reader/useSwitching';
import { Arrival } from '../../reader/visit';
import { nameOf } from '../../ui/LanguageName';
import { Notice, NOTICE_LINK } from '../../ui/Notice';
import { findLanding } from './findLanding';

function Gap({ title, id, siteId }: NonNullable<Arrival['gap']>) {
  const { t } = useWords();
  const { alternates, inView, original } = usePage();
  const { departure } = useArrival();
  const { linkTo } = useSwitching();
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
    <Notice>
      <span>
        {t(inView?.isOriginal ? 'place.notInOriginal' : 'place.missing', {
          section: title,
        })}
      </span>
      {target && (
        <a
          style={NOTICE_LINK}
          {...linkTo(target, 'notice', {
            departure,
            id: target === source ? id : '',
          })}
        >
          {t('place.read', { language: nameOf(target.site) })}
        </a>
      )}
    </Notice>
  );
}

/** Brings a reader to the passage that they left in another language, or came Back to. */
export function KeptPlace() {
  const { content } = usePage();
  const { departure, ...recorded } = useArrival();
  // Between two entities, TechDocs first renders the page that was left once more, so the last page decides.
  const found = useMemo(
    () => departure && content && findLanding(departure, content.article),
    [departure, content],
  );
  useRecordedLanding(found);

  const { place, gap } = found ?? recorded;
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
  useHeldPlace(place, slot);
  return gap && slot ? (
    <Portal container={slot}>
      <Gap {...gap} />
    </Portal>
  ) : null;
}
