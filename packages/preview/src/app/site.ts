import type { Entity } from '@backstage/catalog-model';
import type { TechDocsMetadata } from '@backstage/plugin-techdocs-react';

/** techdocs-cli hands all below this path to `mkdocs serve`. */
export const MKDOCS = '/api/techdocs';
/** The route that techdocs-cli opens. */
export const READER = '/docs/default/component/local/';

/** What mkdocs/as_backstage.py writes after each build. */
export interface Build {
  metadata: TechDocsMetadata;
  entity: Entity;
}

export async function fetchBuiltFile(path: string): Promise<Response> {
  const response = await fetch(`${MKDOCS}/static${READER}${path}`);
  if (!response.ok)
    throw new Error(`${response.url} answered with HTTP ${response.status}.`);
  return response;
}
