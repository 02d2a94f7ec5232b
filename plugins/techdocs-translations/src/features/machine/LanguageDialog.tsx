import Button from '@material-ui/core/Button';
import Dialog from '@material-ui/core/Dialog';
import DialogActions from '@material-ui/core/DialogActions';
import DialogContent from '@material-ui/core/DialogContent';
import DialogTitle from '@material-ui/core/DialogTitle';
import LinearProgress from '@material-ui/core/LinearProgress';
import TextField from '@material-ui/core/TextField';
import Typography from '@material-ui/core/Typography';
import {
  findAlike,
  languageName,
  listMachineLanguages,
  ownLanguageName,
  readsAlike,
} from 'backstage-plugin-techdocs-translations-common';
import { useState } from 'react';
import { useProviders } from '../../api/machine/useProviders';
import { useLoad } from '../../api/useLoad';
import { useMachineWords } from '../../i18n/useMachineWords';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { usePermission } from './permission';
import { findByPeople, sourceInView } from './source';
import { useMachine } from './useMachine';

const ID = 'techdocs-translations-machine';

/** The languages that some provider can reach from the page in view. */
function useTargets(): { targets?: string[]; error?: Error } {
  const machine = useProviders();
  const { alternate, language: source } = sourceInView(usePage());
  const staysOnDevice = usePermission(alternate) !== 'anywhere';
  async function askProviders() {
    const answers = await Promise.allSettled(
      listMachineLanguages()
        .filter(target => !readsAlike(source, target))
        .map(target => machine.findEngine({ source, target }, staysOnDevice)),
    );
    const engines = answers.flatMap(
      one => (one.status === 'fulfilled' && one.value) || [],
    );
    return {
      targets: engines.map(({ pair }) => pair.target),
      error: answers.find(one => one.status === 'rejected')?.reason,
    };
  }
  return useLoad(askProviders, [machine, source, staysOnDevice]).value ?? {};
}

/** Lets the reader choose a language that people have not translated this page into. */
export function LanguageDialog() {
  const t = useMachineWords();
  const { interfaceLanguage } = useWords();
  const page = usePage();
  const machine = useMachine();
  const onClose = () => machine.set({ isChoosing: false });
  const { targets, error } = useTargets();
  const { compare } = new Intl.Collator(interfaceLanguage);
  const options = (targets ?? [])
    .filter(language => !findByPeople(page, language))
    .map(language => {
      const names = [
        languageName(language, interfaceLanguage) ?? language,
        ownLanguageName(language),
      ];
      return { language, label: [...new Set(names)].join(' · ') };
    })
    .sort((a, b) => compare(a.label, b.label));
  const [picked, setPicked] = useState<string>();
  const likely = [machine.language ?? [], page.preference.wanted]
    .flat()
    .map(wanted => findAlike(wanted, options));
  const chosen = picked ?? [...likely, ...options].find(Boolean)?.language;

  return (
    <Dialog open fullWidth maxWidth="xs" aria-labelledby={ID} onClose={onClose}>
      <DialogTitle id={ID}>{t('machine.offer')}</DialogTitle>
      <DialogContent>
        {!targets && <LinearProgress aria-label={t('machine.language')} />}
        {chosen && (
          <TextField
            id={`${ID}-language`}
            select
            SelectProps={{ native: true }}
            fullWidth
            variant="outlined"
            label={t('machine.language')}
            value={chosen}
            onChange={event => setPicked(event.target.value)}
          >
            {options.map(({ language, label }) => (
              <option key={language} value={language}>
                {label}
              </option>
            ))}
          </TextField>
        )}
        {targets && !chosen && (
          <Typography role="alert">
            {t('machine.noLanguages')} {error?.message}
          </Typography>
        )}
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>{t('machine.cancel')}</Button>
        <Button
          color="primary"
          variant="contained"
          disabled={!chosen}
          onClick={() => machine.set({ language: chosen, isChoosing: false })}
        >
          {t('machine.translate')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
