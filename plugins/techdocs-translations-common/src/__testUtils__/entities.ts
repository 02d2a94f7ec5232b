import { readEntityDocs } from '../family/entityDocs';

export const ref = (name: string) => `component:default/${name}`;
export const at = (name: string, path = '') =>
  `/docs/default/component/${name}/${path}`;

export function docs(name: string, annotations = {}) {
  const own = Object.entries(annotations).map(([key, value]) => [
    key.includes('/') ? key : `techdocs-translations/${key}`,
    value,
  ]);
  return readEntityDocs({
    kind: 'Component',
    metadata: {
      name,
      annotations: {
        'backstage.io/techdocs-ref': 'dir:.',
        ...Object.fromEntries(own),
      },
    },
  });
}
