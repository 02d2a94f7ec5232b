import { languageDirection, languageName } from './names';
import { ownLanguageName } from './ownNames';
import { negotiateLanguage } from './negotiate';
import { canonicalLanguage } from './tags';

describe('language tags', () => {
  it.each<[text: string, tag: string | undefined]>([
    [' JA ', 'ja'],
    ['pt_br', 'pt-BR'],
    ['ZH_hant_hk', 'zh-Hant-HK'],
    ['es-419', 'es-419'],
    ['CN', 'zh-CN'],
    ['tw', 'zh-TW'],
    ['kr', 'ko'],
    ['jp', 'ja'],
    ['iw', 'he'],
    ['', undefined],
    ['english', undefined],
    ['en-', undefined],
    ['en US', undefined],
    ['__proto__', undefined],
  ])('reads %j as %s', (text, tag) => {
    expect(canonicalLanguage(text)).toBe(tag);
  });
});

describe('language names', () => {
  it.each<[tag: string, own: string, english: string | undefined]>([
    ['ja', '日本語', 'Japanese'],
    ['fr', 'Français', 'French'],
    ['ru', 'Русский', 'Russian'],
    ['ka', 'ქართული', 'Georgian'],
    ['qaa', 'qaa', undefined],
    ['de-u-co-phonebk', 'de-u-co-phonebk', undefined],
  ])('calls %s %s', (tag, own, english) => {
    expect(ownLanguageName(tag)).toBe(own);
    expect(languageName(tag, 'en')).toBe(english);
  });

  it.each<[tag: string, direction: string]>([
    ['ar', 'rtl'],
    ['he', 'rtl'],
    ['fa-AF', 'rtl'],
    ['dv', 'rtl'],
    ['az-Arab', 'rtl'],
    ['az', 'ltr'],
    ['ar-Latn', 'ltr'],
    ['qaa', 'ltr'],
  ])('writes %s %s', (tag, direction) => {
    expect(languageDirection(tag)).toBe(direction);
  });
});

describe('negotiateLanguage', () => {
  it.each<[wanted: string[], offered: string[], chosen: string | undefined]>([
    [['zh-HK'], ['zh-Hans', 'zh-Hant'], 'zh-Hant'],
    [['zh-HK'], ['zh-CN', 'zh-TW'], 'zh-TW'],
    [['zh'], ['zh-TW', 'zh-CN'], 'zh-CN'],
    [['zh-TW'], ['en', 'zh-CN'], 'zh-CN'],
    [['pt-PT', 'en'], ['en', 'pt-BR'], 'pt-BR'],
    [['en-US'], ['en', 'en-US'], 'en-US'],
    [['en-AU'], ['en-GB', 'en'], 'en'],
    [['es-MX'], ['es-AR', 'es-CL'], 'es-AR'],
    [['sr-Latn'], ['sr', 'sr-Latn-BA'], 'sr-Latn-BA'],
    [['fi', 'sv', 'en'], ['en', 'sv'], 'sv'],
    [['fi'], ['en'], undefined],
    [[], ['en'], undefined],
  ])('serves %j from %j with %s', (wanted, offered, chosen) => {
    const offers = offered.map(language => ({ language }));
    expect(negotiateLanguage(wanted, offers)?.language).toBe(chosen);
  });
});

describe('in a browser that lacks a language', () => {
  beforeEach(() =>
    jest.spyOn(Intl.DisplayNames, 'supportedLocalesOf').mockReturnValue([]),
  );
  afterEach(() => jest.restoreAllMocks());

  it.each([
    ['ga', 'Gaeilge'],
    ['ga-GB', 'Gaeilge (GB)'],
    ['id', 'Bahasa Indonesia'],
    ['und', 'Unknown language'],
    ['qaa', 'qaa'],
  ])('%s is called %s', (language, name) => {
    expect(ownLanguageName(language)).toBe(name);
  });
});

it('does not take an unknown language for English', () => {
  expect(negotiateLanguage(['en-US'], [{ language: 'und' }])).toBeUndefined();
});
