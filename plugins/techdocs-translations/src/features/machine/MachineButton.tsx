import {
  Alternate,
  hostOf,
  isTranslated,
  toMachineLanguage,
} from 'backstage-plugin-techdocs-translations-common';
import { useMachineWords } from '../../i18n/useMachineWords';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { useSwitching } from '../../reader/useSwitching';
import { NoticeButton } from '../../ui/Notice';
import { findByPeople, toSource } from './source';
import { useEngine } from './useEngine';
import { useMachine } from './useMachine';

/** Offers to translate from a page into the language in view, where a provider may be able to. */
export function MachineButton({
  source,
  onClick,
}: {
  source: Alternate;
  onClick(): void;
}) {
  const t = useMachineWords();
  const { interfaceLanguage } = useWords();
  const { engine, error } = useEngine(
    toSource(source),
    usePage().inView?.language,
  );
  return engine || error ? (
    <NoticeButton
      lang={interfaceLanguage}
      title={engine?.provider.name}
      onClick={onClick}
    >
      {t('machine.offer')}
    </NoticeButton>
  ) : null;
}

/** The same for a whole page that this language has only as a copy, or not at all. */
export function MachinePageButton() {
  const page = usePage();
  const { inView, alternates, isNotFound } = page;
  const { open } = useSwitching();
  const { set } = useMachine();
  const source = alternates.find(
    alternate =>
      alternate.verified && isTranslated(alternate) && hostOf(alternate.site),
  );
  if (!source || !inView || findByPeople(page, inView.language)) return null;

  const translate = () => {
    if (isNotFound) open(source, 'notice');
    set({ language: toMachineLanguage(inView.language) });
  };
  return <MachineButton source={source} onClick={translate} />;
}
