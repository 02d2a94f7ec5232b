import { Alternate } from 'backstage-plugin-techdocs-translations-common';
import { useLayoutEffect, useMemo, useState } from 'react';
import { useVerification } from '../../api/useFamily';
import { useMachineWords } from '../../i18n/useMachineWords';
import { usePage } from '../../reader/PageModel';
import { Status } from '../../reader/Status';
import { SwitchLink } from '../../reader/SwitchLink';
import { useAutomaticSwitch } from '../../reader/useSwitching';
import { NoticeButton } from '../../ui/Notice';
import { Label } from './Label';
import { findByPeople, sourceInView } from './source';
import { useMachine } from './useMachine';
import { useTranslation } from './useTranslation';

/** Goes on to a translation by people, or links to one that may not be opened unasked. */
function ByPeople({
  alternate,
  onTurnOff,
}: {
  alternate: Alternate;
  onTurnOff(): void;
}) {
  const t = useMachineWords();
  const { site, verified } = alternate;
  const opensAtOnce = verified && !site.root.host;
  useAutomaticSwitch(opensAtOnce ? alternate : undefined);

  return opensAtOnce ? null : (
    <Status tone="quiet" sentence={t('machine.byPeople')}>
      <SwitchLink to={alternate} />
      <NoticeButton onClick={onTurnOff}>{t('machine.turnOff')}</NoticeButton>
    </Status>
  );
}

/** Shows the page in view in a language, by machine unless people have translated it. */
export function MachinePage({
  language,
  onTurnOff,
}: {
  language: string;
  onTurnOff(): void;
}) {
  const page = usePage();
  const { content, view, isLoading } = page;
  const { set } = useMachine();
  const byPeople = findByPeople(page, language);
  useVerification(byPeople ? [byPeople] : []);
  // The catalog may yet tell of a translation by people. Its later answers interrupt nothing.
  const [knownHost, setKnownHost] = useState<string>();
  useLayoutEffect(() => {
    if (!isLoading) setKnownHost(view.host);
  }, [isLoading, view.host]);
  const roots = useMemo(() => content && [content.article], [content]);
  const translation = useTranslation(
    'page',
    roots,
    sourceInView(page),
    byPeople || knownHost !== view.host ? undefined : language,
  );

  const shownIn = translation.engine?.pair.target;
  useLayoutEffect(() => {
    set({ shownIn });
    return () => set({ shownIn: undefined });
  }, [set, shownIn]);

  if (byPeople)
    return byPeople === (page.written ?? page.original) ||
      byPeople.site.isChecking ? null : (
      <ByPeople alternate={byPeople} onTurnOff={onTurnOff} />
    );
  return (
    <Label
      Frame={Status}
      translation={translation}
      language={language}
      onClose={onTurnOff}
    />
  );
}
