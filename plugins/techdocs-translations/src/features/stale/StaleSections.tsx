import {
  hostOf,
  readSections,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { usePage } from '../../reader/PageModel';
import { DOM } from '../../reader/place';
import { useOtherPage } from '../../reader/useOtherPage';
import { ChangedSection } from './ChangedSection';
import { findMarks } from './findMarks';
import { MissingSection } from './MissingSection';
import { useChanges } from './useChanges';
import type { MarkProps } from './useMachineOffer';

/** Marks the sections of an outdated page that have changed, and shows those that it lacks. */
export function StaleSections({
  machine,
  isBeside,
}: Pick<MarkProps, 'machine' | 'isBeside'>) {
  const { alternates, inView, content } = usePage();
  const changes = useChanges();
  const source = alternates.find(
    ({ id, site, match }) =>
      id === inView?.site.origin && hostOf(site) && match === 'page',
  );
  const { sections, error } = useOtherPage(
    changes.length > 0 ? source : undefined,
  );
  const own = useMemo(
    () => content && readSections<Node>(content.article, DOM),
    [content],
  );
  const marks = useMemo(
    () => (own ? findMarks(changes, own, sections) : []),
    [changes, own, sections],
  );
  if (!source) return null;

  return (
    <>
      {marks.map(mark => {
        const key = `${source.url} ${mark.kind} ${(mark.kind === 'missing' ? mark.original : mark.own)!.id}`;
        const props = { ...mark, source, machine, isBeside };
        if (mark.kind !== 'missing')
          return <ChangedSection key={key} {...props} error={error} />;
        return isBeside ? null : <MissingSection key={key} {...props} />;
      })}
    </>
  );
}
