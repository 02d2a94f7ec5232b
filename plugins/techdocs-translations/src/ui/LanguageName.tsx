import {
  FamilySite,
  languageDirection,
  ownLanguageName,
} from 'backstage-plugin-techdocs-translations-common';

type Named = Pick<FamilySite, 'language' | 'recorded'>;

/** A language's own name, as its site or else the browser has it. */
export function nameOf({ language, recorded }: Named): string {
  return recorded?.name ?? ownLanguageName(language);
}

/** That name, marked up as being in that language. */
export function LanguageName({ site }: { site: Named }) {
  return (
    <span lang={site.language} dir={languageDirection(site.language)}>
      {nameOf(site)}
    </span>
  );
}
