import type { Entity } from '@backstage/catalog-model';

/** A component with TechDocs. Annotations without a prefix are the plugin's. */
export function component(
  name: string,
  annotations: Record<string, string> = {},
  metadata: object = {},
): Entity {
  const prefixed = Object.entries(annotations).map(([key, value]) => [
    key.includes('/') ? key : `techdocs-translations/${key}`,
    value,
  ]);
  return {
    apiVersion: 'backstage.io/v1alpha1',
    kind: 'Component',
    metadata: {
      name,
      namespace: 'default',
      annotations: {
        'backstage.io/techdocs-ref': 'dir:.',
        ...Object.fromEntries(prefixed),
      },
      ...metadata,
    },
  };
}

/** By path: the inside of a page's article. */
export type Pages = Record<string, string>;

export interface Docs {
  pages: Pages;
  /** What the MkDocs plugin records. */
  translations?: object;
  details?: object;
}

export interface World {
  entities: Entity[];
  /** By entity name. Docs that are absent are not built. */
  docs: Record<string, Docs>;
  /** The plugin's configuration. */
  config: object;
  /** That of TechDocs' sanitizer. */
  sanitizer?: object;
}

/** Pages that have only a title. */
export const titled = (titles: Pages): Pages =>
  Object.fromEntries(
    Object.entries(titles).map(([path, title]) => [path, `<h1>${title}</h1>`]),
  );

const owned = (entity: Entity, owner: string) => ({
  ...entity,
  spec: { owner },
});
const translationOf = (origin: string, language: string) =>
  component(`${origin}-${language}`, { origin, language });
const section = (id: string, title: string, text: string) =>
  `<h2 id="${id}">${title}</h2><p>${text}</p>`;

const sitefiles = {
  handbook: { entity: 'handbook', language: 'en', title: 'Handbook' },
  'handbook-ja': {
    entity: 'handbook-ja',
    language: 'ja',
    origin: 'handbook',
    rules: '* > *',
  },
  payments: {
    title: 'Payments SDK',
    url: 'https://docs.example.com/payments',
    language: 'en',
    version: '3.4',
  },
  'payments-ja': {
    url: 'https://ja.example.com/payments',
    language: 'ja',
    origin: 'payments',
    rules: 'reference/*/ > api/*.html | camel2snake',
  },
  'payments-ko': {
    url: 'https://docs.example.net/ko/payments',
    language: 'ko',
    version: '3.2',
    origin: 'payments',
    contribute: 'https://git.example.com/payments-ko',
    rules: '* > *',
  },
  react: { url: 'https://react.dev', language: 'en' },
  'react-ja': {
    url: 'https://ja.react.dev',
    language: 'ja',
    origin: 'react',
    rules: '* > *',
  },
};

/** A portal with one family of each arrangement. The translations are model-written. */
export function createWorld(): World {
  const entities = [
    component('handbook'),
    component('handbook-ja'),
    owned(component('billing', {}, { title: 'Billing' }), 'finance'),
    owned(translationOf('billing', 'de'), 'localization'),
    {
      ...component(
        'billing-fr',
        { origin: 'billing', language: 'fr' },
        { title: 'Facturation' },
      ),
    },
    component('onboarding', {}, { title: 'Onboarding' }),
    component('runbooks', {}, { title: 'Runbooks' }),
    component('payments', { sitefile: 'payments' }),
    component('intranet'),
    component('travel'),
  ];
  const onboarding = {
    '': 'Welcome',
    'laptop/': 'Laptop',
    'training/': 'Training',
  };
  const inFolder = (folder: string, titles: Pages) =>
    Object.fromEntries(
      Object.entries(titles).map(([path, title]) => [
        `${folder}/${path}`,
        title,
      ]),
    );

  const docs: World['docs'] = {
    handbook: {
      pages: titled({
        '': 'Handbook',
        'guide/': 'Guide',
        'guide/upgrade/': 'Upgrade',
      }),
    },
    'handbook-ja': {
      pages: titled({ '': 'ハンドブック', 'guide/': 'ガイド' }),
    },
    billing: {
      pages: titled({
        '': 'Billing',
        'invoices/': 'Invoices',
        'refunds/': 'Refunds',
      }),
    },
    'billing-de': {
      pages: titled({ '': 'Abrechnung', 'invoices/': 'Rechnungen' }),
    },
    'billing-fr': {
      pages: titled({
        '': 'Facturation',
        'invoices/': 'Factures',
        'refunds/': 'Remboursements',
      }),
    },
    onboarding: {
      pages: titled({
        ...onboarding,
        ...inFolder('ja', { '': 'ようこそ', 'laptop/': 'ノート PC' }),
        ...inFolder('pt-br', { '': 'Bem-vindo', 'laptop/': 'Notebook' }),
        ...inFolder('zh-Hant', { '': '歡迎', 'laptop/': '筆電' }),
      }),
    },
    runbooks: {
      pages: {
        ...titled({
          '': 'Runbooks',
          'fr/': 'Procédures',
          'certificates/': 'Renew a certificate',
          'fr/certificates/': 'Renew a certificate',
        }),
        'keys/': `<h1 id="keys">Keys</h1>${section('where', 'Where', 'Keep it in Lisbon.')}${section('revoking', 'Revoking', 'Run <code>keys revoke</code>.')}${section('rotating', 'Rotating', 'Run <code>keys rotate</code> every 90 days.')}`,
        'fr/keys/': `<h1 id="cles">Clés</h1>${section('ou', 'Où', 'Gardez-la à Porto.')}${section('rotation', 'Rotation', 'Lancez <code>keys rotate</code> tous les 90 jours.')}`,
      },
      translations: {
        version: 1,
        pages: ['', 'certificates/', 'keys/'],
        languages: [
          { language: 'en', folder: '' },
          { language: 'fr', folder: 'fr', status: 'tco' },
        ],
      },
      details: {
        version: 1,
        pages: {
          'fr/keys/': {
            editUrl: 'https://git.example.com/runbooks/edit/fr/keys.md',
            changes: [
              { kind: 'changed', original: 'where', translation: 'ou' },
              { kind: 'missing', original: 'revoking' },
            ],
          },
        },
      },
    },
    payments: {
      pages: titled({
        '': 'Payments',
        'reference/createCharge/': 'Create a charge',
      }),
    },
    intranet: {
      pages: titled({ '': 'Intranet', 'hr/': 'People', 'it/': 'Computers' }),
    },
    travel: { pages: titled({ '': 'Trips' }) },
  };
  return {
    entities,
    docs,
    config: {
      requestUrl: 'https://git.example.com/docs/translations',
      sitefiles: { ...sitefiles },
    },
  };
}
