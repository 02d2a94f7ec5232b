import { toMachineLanguage } from 'backstage-plugin-techdocs-translations-common';
import { lazy, useState } from 'react';
import { useMachineWords } from '../../i18n/useMachineWords';
import { usePage } from '../../reader/PageModel';
import { FailSafe } from '../../ui/FailSafe';
import { allowsSome, usePermission } from './permission';
import { findByPeople, sourceInView } from './source';
import { useEngine } from './useEngine';
import { useMachineSwitch } from './useMachineSwitch';

const LanguageDialog = lazy(() =>
  import('./LanguageDialog').then(m => ({ default: m.LanguageDialog })),
);

/** What the language menu offers of machine translation, and the dialog that it may open. */
export function useMachineItems() {
  const t = useMachineWords();
  const page = usePage();
  const turn = useMachineSwitch();
  const [isChoosing, setChoosing] = useState(false);
  const source = sourceInView(page);
  const permission = usePermission(source.alternate);
  const [wanted] = page.preference.wanted;
  const lacked =
    page.content && wanted && !findByPeople(page, wanted)
      ? toMachineLanguage(wanted)
      : undefined;
  const { engine, error } = useEngine(source, lacked);
  const language = page.machine ?? (engine || error ? lacked : undefined);

  const toggle = language && {
    label: t('machine.offer'),
    isOn: page.machine !== undefined,
    site: { language },
    toggle: () => turn(page.machine ? undefined : language),
  };
  const choice = page.content &&
    allowsSome(permission) && {
      label: t('machine.choose'),
      toggle: () => setChoosing(true),
    };
  return {
    items: [toggle, choice].flatMap(item => item || []),
    dialog: (
      <FailSafe>
        {isChoosing && <LanguageDialog onClose={() => setChoosing(false)} />}
      </FailSafe>
    ),
  };
}
