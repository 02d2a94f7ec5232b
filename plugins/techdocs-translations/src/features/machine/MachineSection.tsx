import {
  Alternate,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { usePage } from '../../reader/PageModel';
import { Label } from './Label';
import { toSource } from './source';
import { useTranslation } from './useTranslation';

/** Translates a section of the original where it is shown, and stands above it as its label and title. */
export function MachineSection({
  section,
  source,
  onClose,
}: {
  section: Section<Node>;
  source: Alternate;
  onClose(): void;
}) {
  const { language } = usePage().inView!;
  const roots = useMemo(
    () =>
      [section.heading ?? [], section.blocks]
        .flat()
        .map(({ node }) => node as Element),
    [section],
  );
  const translation = useTranslation(
    'section',
    roots,
    toSource(source),
    language,
  );
  const heading = section.heading?.node as HTMLElement | undefined;

  return (
    <div style={{ marginTop: 8 }}>
      <Label translation={translation} language={language} onClose={onClose} />
      {heading && (
        <strong lang={heading.lang} dir="auto" style={{ display: 'block' }}>
          {heading.textContent}
        </strong>
      )}
    </div>
  );
}
