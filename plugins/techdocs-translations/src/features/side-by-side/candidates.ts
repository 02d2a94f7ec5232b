import {
  Alternate,
  hostOf,
  isTranslated,
  negotiateLanguage,
} from 'backstage-plugin-techdocs-translations-common';
import { useWords } from '../../i18n/useWords';
import { PageModel, usePage } from '../../reader/PageModel';
import { useSwitching } from '../../reader/useSwitching';

/** The other languages that have this page in the portal. The text in view is one of them once a machine has translated it. */
export function listCandidates({
  alternates,
  written,
  machined,
}: PageModel): Alternate[] {
  return alternates.filter(
    alternate =>
      (machined || alternate !== written) &&
      hostOf(alternate.site) &&
      isTranslated(alternate),
  );
}

/** What turns side by side on or off, where there is a page to show. */
export function useSideBySideToggle() {
  const { t } = useWords();
  const page = usePage();
  const { showBeside } = useSwitching();
  const candidates = page.content ? listCandidates(page) : [];
  const best =
    candidates.find(({ isOriginal }) => isOriginal) ??
    negotiateLanguage(page.preference.wanted, candidates) ??
    candidates[0];
  const isOn = page.beside !== undefined;
  if (!best && !isOn) return undefined;
  return {
    label: t('beside.open'),
    isOn,
    site: isOn
      ? candidates.find(({ language }) => language === page.beside)?.site
      : best.site,
    toggle: () => showBeside(isOn ? undefined : best.language),
  };
}
