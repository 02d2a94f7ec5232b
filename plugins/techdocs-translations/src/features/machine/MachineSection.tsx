import { Alternate } from 'backstage-plugin-techdocs-translations-common';
import { usePage } from '../../reader/PageModel';
import { Notice } from '../../ui/Notice';
import { Label } from './Label';
import { toSource } from './source';
import { useTranslation } from './useTranslation';

/** Translates some blocks of the original where they are shown, and stands above them as their label. */
export function MachineSection({
  blocks,
  source,
  onClose,
}: {
  blocks: readonly Element[];
  source: Alternate;
  onClose(): void;
}) {
  const { language } = usePage().inView!;
  const translation = useTranslation(
    'section',
    blocks,
    toSource(source),
    language,
  );
  return (
    <Label
      Frame={Notice}
      translation={translation}
      language={language}
      onClose={onClose}
    />
  );
}
