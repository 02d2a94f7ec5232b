const chinese = () => import('./locales/zh');

/** Each file serves both translation refs. */
export const translations = {
  de: () => import('./locales/de'),
  es: () => import('./locales/es'),
  fr: () => import('./locales/fr'),
  ja: () => import('./locales/ja'),
  ko: () => import('./locales/ko'),
  zh: chinese,
  'zh-CN': chinese,
  'zh-Hans': chinese,
};
