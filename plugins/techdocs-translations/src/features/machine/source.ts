import {
  Alternate,
  canonicalLanguage,
  findAlike,
  isTranslated,
  readsAlike,
  toMachineLanguage,
} from 'backstage-plugin-techdocs-translations-common';
import type { PageModel } from '../../reader/PageModel';

/** A page to translate from, and the language that it is written in. */
export interface Source {
  alternate?: Alternate;
  language: string;
}

export function toSource(alternate: Alternate): Source {
  return { alternate, language: toMachineLanguage(alternate.language) };
}

export function sourceInView(page: PageModel): Source {
  const { written, alternates, content, settings, view } = page;
  const isTold = alternates.length > 1 || view.subjects[0].language;
  if (written && isTold) return toSource(written);

  // MkDocs says English wherever it has not been told otherwise.
  const marked = canonicalLanguage(content?.root.lang ?? '');
  const language =
    marked && marked !== 'en'
      ? marked
      : (written?.language ?? settings.defaultLanguage);
  return { alternate: written, language: toMachineLanguage(language) };
}

/** The page as people have written it in a language. */
export function findByPeople(
  page: PageModel,
  language: string,
): Alternate | undefined {
  const source = sourceInView(page);
  if (page.content && readsAlike(source.language, language))
    return page.written ?? page.original;
  const others = page.alternates.filter(({ isInView }) => !isInView);
  return findAlike(language, others.filter(isTranslated));
}
