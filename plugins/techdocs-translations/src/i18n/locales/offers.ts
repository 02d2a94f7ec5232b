/**
 * "This page is available in <language>", in that language. The offer is for a
 * reader who may not read the interface's language, so it cannot come from the
 * translation ref. Model-written.
 */
export const OFFERS: Record<string, string> = {
  ar: 'هذه الصفحة متاحة باللغة العربية.',
  cs: 'Tato stránka je k dispozici v češtině.',
  da: 'Denne side findes på dansk.',
  de: 'Diese Seite gibt es auch auf Deutsch.',
  el: 'Αυτή η σελίδα είναι διαθέσιμη στα ελληνικά.',
  en: 'This page is available in English.',
  es: 'Esta página está disponible en español.',
  fa: 'این صفحه به فارسی در دسترس است.',
  fi: 'Tämä sivu on saatavilla suomeksi.',
  fr: 'Cette page est disponible en français.',
  he: 'הדף הזה זמין בעברית.',
  hi: 'यह पेज हिन्दी में उपलब्ध है।',
  hu: 'Ez az oldal magyarul is elérhető.',
  id: 'Halaman ini tersedia dalam bahasa Indonesia.',
  it: 'Questa pagina è disponibile in italiano.',
  ja: 'このページは日本語でも読めます。',
  ko: '이 페이지는 한국어로도 볼 수 있습니다.',
  nb: 'Denne siden finnes på norsk.',
  nl: 'Deze pagina is beschikbaar in het Nederlands.',
  pl: 'Ta strona jest dostępna po polsku.',
  pt: 'Esta página está disponível em português.',
  ro: 'Această pagină este disponibilă în română.',
  ru: 'Эта страница доступна на русском языке.',
  sv: 'Den här sidan finns på svenska.',
  th: 'หน้านี้มีฉบับภาษาไทย',
  tr: 'Bu sayfa Türkçe olarak da mevcut.',
  uk: 'Ця сторінка доступна українською.',
  vi: 'Trang này có bản tiếng Việt.',
  'zh-Hans': '本页有简体中文版。',
  'zh-Hant': '本頁有繁體中文版。',
};
