import {
  Alternate,
  hostOf,
  isTranslated,
  toMachineLanguage,
} from 'backstage-plugin-techdocs-translations-common';
import { ComponentProps, useLayoutEffect } from 'react';
import { createChunk } from '../../api/createChunk';
import { useProviders } from '../../api/machine/useProviders';
import { useMachineWords } from '../../i18n/useMachineWords';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { useSwitching } from '../../reader/useSwitching';
import { NoticeButton } from '../../ui/Notice';
import { allowsSome, usePermission } from './permission';
import { findByPeople, sourceInView, toSource } from './source';
import type * as Parts from './translating';
import { useEngine } from './useEngine';
import { useMachine } from './useMachine';

const useTranslating = createChunk(() => import('./translating'));

/** Finds out whether the page in view can be offered, and translates it while that is on. */
export function MachineTranslation({ onTurnOff }: { onTurnOff(): void }) {
  const { language, isChoosing, set } = useMachine();
  const permission = usePermission(sourceInView(usePage()).alternate);
  const providers = useProviders().listAllowed(permission === 'device');
  const isOffered = allowsSome(permission) && providers.length > 0;
  useLayoutEffect(() => {
    set({ isOffered });
    return () => set({ isOffered: false, isChoosing: false });
  }, [set, isOffered]);

  const parts = useTranslating(Boolean(language || isChoosing));
  if (!parts) return null;
  return (
    <>
      {language && (
        <parts.MachinePage language={language} onTurnOff={onTurnOff} />
      )}
      {isChoosing && <parts.LanguageDialog />}
    </>
  );
}

export function MachineItems(props: ComponentProps<typeof Parts.MachineItems>) {
  const parts = useTranslating();
  return parts ? <parts.MachineItems {...props} /> : null;
}

export function MachineSection(
  props: ComponentProps<typeof Parts.MachineSection>,
) {
  const parts = useTranslating();
  return parts ? <parts.MachineSection {...props} /> : null;
}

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
