import { languageDirection } from 'backstage-plugin-techdocs-translations-common';

/** A language's own name, marked up as being in that language. */
export function LanguageName({
  language,
  name,
}: {
  language: string;
  name: string;
}) {
  return (
    <span lang={language} dir={languageDirection(language)}>
      {name}
    </span>
  );
}
