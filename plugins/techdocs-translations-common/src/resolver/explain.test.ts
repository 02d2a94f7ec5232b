import {
  EN,
  pairResolver,
  sitefile,
  soundResolver,
  ORIGINAL,
  TRANSLATION,
} from '../__testUtils__/sitefiles';
import { createResolver } from './Resolver';
import { MatchReason, NoSiteReason } from './types';

describe('explain', () => {
  it.each<
    [
      reason: MatchReason,
      translation: Record<string, unknown>,
      path: string,
      rules: number[],
    ]
  >([
    ['rule', { rules: ['b > c', '* > *'] }, 'a', [2]],
    ['home-page', { rules: ['* > *'] }, '', []],
    ['no-rules', {}, 'a', []],
    ['no-match', { rules: ['b > c'] }, 'a', []],
    ['not-listed', { rules: ['* > *'], pages: ['a/'] }, 'a/b', [1]],
  ])('adds %s to what resolve says', (reason, translation, path, numbers) => {
    const resolver = pairResolver(translation);
    const explanation = resolver.explain(EN + path);
    expect(explanation).toMatchObject(resolver.resolve(EN + path));
    expect(explanation.alternates[0].reason).toBe(reason);
    expect(explanation.alternates[0].rules.map(rule => rule.number)).toEqual(
      numbers,
    );
  });

  it.each<[reason: NoSiteReason, url: string]>([
    ['not-a-url', 'docs.example'],
    ['no-root', 'https://other.example/'],
    ['too-long', EN.padEnd(8_193, 'a')],
  ])('says %s of a URL with no site', (reason, url) => {
    expect(pairResolver({}).explain(url)).toEqual({
      url,
      site: null,
      alternates: [],
      reason,
    });
  });

  it('names the rule of each step', () => {
    const resolver = soundResolver([
      ORIGINAL,
      sitefile('de', '/de', { origin: 'en', rules: ['* > *.de'] }),
      sitefile('fr', '/fr', { origin: 'en', rules: ['x > y', '* > *.fr'] }),
    ]);
    expect(resolver.explain('/de/a.de').alternates[1].rules).toEqual([
      { sitefile: 'de', number: 1, text: '* > *.de' },
      { sitefile: 'fr', number: 2, text: '* > *.fr' },
    ]);
  });

  it('counts a skipped rule', () => {
    const resolver = createResolver([
      ORIGINAL,
      { ...TRANSLATION, rules: ['broken', '* > *'] },
    ]);
    expect(resolver.explain(`${EN}a`).alternates[0].rules).toMatchObject([
      { number: 2 },
    ]);
  });
});
