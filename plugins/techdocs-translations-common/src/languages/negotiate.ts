import { UNKNOWN_LANGUAGE } from './tags';

const likelyForms = new Map<string, Intl.Locale>();

function likelyForm(language: string): Intl.Locale {
  let locale = likelyForms.get(language);
  if (!locale) {
    locale = new Intl.Locale(language).maximize();
    likelyForms.set(language, locale);
  }
  return locale;
}

/** How well an offered language serves a wanted one; 0 is not at all. */
function closeness(wanted: string, offered: string): number {
  // Intl would complete it to English.
  if ([wanted, offered].includes(UNKNOWN_LANGUAGE)) return 0;
  if (wanted === offered) return 5;
  const [a, b] = [likelyForm(wanted), likelyForm(offered)];
  if (a.language !== b.language) return 0;
  if (a.script !== b.script) return 1;
  if (a.region === b.region) return 4;
  return new Intl.Locale(offered).region ? 2 : 3;
}

/**
 * The offer that best serves the first wanted language that any serves. All
 * tags are canonical. Of equally good offers the earlier wins.
 */
export function negotiateLanguage<Offer extends { language: string }>(
  wanted: readonly string[],
  offers: readonly Offer[],
): Offer | undefined {
  for (const language of wanted) {
    let best: Offer | undefined;
    let bestCloseness = 0;
    for (const offer of offers) {
      const score = closeness(language, offer.language);
      if (score > bestCloseness) [best, bestCloseness] = [offer, score];
    }
    if (best) return best;
  }
  return undefined;
}
