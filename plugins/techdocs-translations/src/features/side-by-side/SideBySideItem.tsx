import { negotiateLanguage } from 'backstage-plugin-techdocs-translations-common';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { LanguageName } from '../../ui/LanguageName';
import { MenuRow } from '../../ui/MenuRow';
import { listCandidates } from './candidates';
import { useSideBySide } from './useSideBySide';

/** Turns side by side on or off from the menu, where there is a page to show. */
export function SideBySideItem(props: { shownIn?: string; onClose(): void }) {
  const { t } = useWords();
  const page = usePage();
  const { language: beside, show } = useSideBySide();
  const candidates = page.content ? listCandidates(page, props.shownIn) : [];
  const best =
    candidates.find(({ isOriginal }) => isOriginal) ??
    negotiateLanguage(page.preference.wanted, candidates) ??
    candidates[0];
  if (!best && !beside) return null;

  const other = beside
    ? candidates.find(({ language }) => language === beside)
    : best;
  const toggle = () => {
    show(beside ? undefined : best.language);
    props.onClose();
  };
  return (
    <MenuRow
      isOn={beside !== undefined}
      notes={other && <LanguageName site={other.site} />}
      onClick={toggle}
    >
      {t('beside.open')}
    </MenuRow>
  );
}
