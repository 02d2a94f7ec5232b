import { toMachineLanguage } from 'backstage-plugin-techdocs-translations-common';
import { useMachineWords } from '../../i18n/useMachineWords';
import { usePage } from '../../reader/PageModel';
import { LanguageName } from '../../ui/LanguageName';
import { MenuRow } from '../../ui/MenuRow';
import { useIsOffered } from './availability';
import { findByPeople, sourceInView } from './source';
import { useEngine } from './useEngine';
import { useMachine } from './useMachine';

/** What the language menu offers of machine translation. */
export function MachineItems(props: { onTurnOff(): void; onClose(): void }) {
  const t = useMachineWords();
  const page = usePage();
  const machine = useMachine();
  const isOffered = useIsOffered();
  const [wanted] = page.preference.wanted;
  const lacked =
    page.content && wanted && !findByPeople(page, wanted)
      ? toMachineLanguage(wanted)
      : undefined;
  const { engine, error } = useEngine(sourceInView(page), lacked);
  const language = machine.language ?? (engine || error ? lacked : undefined);

  function toggle(): void {
    if (machine.language) props.onTurnOff();
    else machine.set({ language });
    props.onClose();
  }
  function choose(): void {
    machine.set({ isChoosing: true });
    props.onClose();
  }
  return (
    <>
      {language && (
        <MenuRow
          isOn={machine.language !== undefined}
          notes={<LanguageName site={{ language }} />}
          onClick={toggle}
        >
          {t('machine.offer')}
        </MenuRow>
      )}
      {page.content && isOffered && (
        <MenuRow onClick={choose}>{t('machine.choose')}</MenuRow>
      )}
    </>
  );
}
