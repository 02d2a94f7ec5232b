import { toCsv } from 'backstage-plugin-techdocs-translations-common';
import { useOverviewWords } from '../i18n/useOverviewWords';
import { TextButton } from './TextButton';

export function SaveCsv({
  name,
  listRows,
  disabled,
}: {
  name: string;
  listRows(): (string | number)[][];
  disabled?: boolean;
}) {
  const { t } = useOverviewWords();
  function save(): void {
    const file = new Blob([toCsv(listRows())], { type: 'text/csv' });
    const href = URL.createObjectURL(file);
    const download = `${name}.csv`;
    Object.assign(document.createElement('a'), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
  return (
    <TextButton disabled={disabled} onClick={save}>
      {t('work.save')}
    </TextButton>
  );
}
