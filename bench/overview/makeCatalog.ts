import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildOf } from '../browser/largeBuild';

// Writes 2,000 entities and their published metadata. No annotation says which have translations.
const ENTITIES = 2_000;
const TRANSLATED_EVERY = 10;
const PAGES = 50;

const folder = process.env.DOCS!;
const translated = buildOf(PAGES);
const entities = Array.from({ length: ENTITIES }, (_, n) => {
  const name = `service-${n}`;
  const build =
    n % TRANSLATED_EVERY === TRANSLATED_EVERY - 1
      ? translated
      : { files: translated.files.slice(0, PAGES) };
  const site = join(folder, 'default/component', name);
  mkdirSync(site, { recursive: true });
  writeFileSync(
    join(site, 'techdocs_metadata.json'),
    JSON.stringify({ site_name: name, build_timestamp: 1, ...build }),
  );
  return JSON.stringify({
    apiVersion: 'backstage.io/v1alpha1',
    kind: 'Component',
    metadata: { name, annotations: { 'backstage.io/techdocs-ref': 'dir:.' } },
    spec: { type: 'service', lifecycle: 'production', owner: `team-${n % 30}` },
  });
});
writeFileSync(join(folder, 'catalog-info.yaml'), entities.join('\n---\n'));
