import { translationApiRef } from '@backstage/core-plugin-api/alpha';
import type { SearchApi } from '@backstage/plugin-search-react';
import {
  byRank,
  excerpt,
  highlight,
  Hit,
  readTerms,
  searchPage,
  toSearchable,
} from 'backstage-plugin-techdocs-translations-common';
import { Client } from '../../api/Client';
import { techDocsTranslationsTranslationRef } from '../../i18n/readerMessages';
import { destinationFrom } from '../../reader/destinationFrom';
import { PageModel } from '../../reader/PageModel';
import { collectPages, FoundPage } from './collectPages';
import { Pace } from '../../api/Pace';

type Results = Awaited<ReturnType<SearchApi['query']>>;

/** The pages of the site that was last searched. A failure is kept too, so that no keystroke fetches it again. */
export interface SearchMemory {
  key?: string;
  pages?: Promise<FoundPage[]>;
}

// As many as TechDocs shows.
const MOST_RESULTS = 10;
// Unicode's noncharacters, which no text holds.
const TAGS = { preTag: '\ufdd0', postTag: '\ufdd1' };

function toResult(
  client: Client,
  model: PageModel,
  { page, entry }: Hit<FoundPage>,
  terms: string[],
) {
  const translation = client.apis
    .get(translationApiRef)!
    .getTranslation(techDocsTranslationsTranslationRef);
  const titles = [...new Set([page.entries[0].title.text, entry.title.text])]
    .filter(Boolean)
    .join(' › ');
  const note = page.isTranslated
    ? ''
    : ` (${translation.ready ? translation.t('choice.notTranslated') : page.site.language})`;
  const text = excerpt(entry.text, terms);
  const mark = (plain: string) =>
    highlight(
      toSearchable(plain),
      terms,
      match => TAGS.preTag + match + TAGS.postTag,
    );
  const location = destinationFrom(
    client,
    model,
    page.site,
    page.url + encodeURI(entry.fragment),
  ).route!;
  return {
    type: 'techdocs',
    document: { title: titles + note, text, location },
    highlight: {
      ...TAGS,
      fields: { title: mark(titles) + note, text: mark(text) },
    },
  };
}

/** Answers a query from the search index of the site in view, in the form of Backstage's search. */
export async function answer(
  client: Client,
  model: PageModel,
  query: string,
  memory: SearchMemory,
): Promise<Results> {
  const { inView, original } = model;
  const key = [
    inView!.id,
    inView!.site.build?.builtAt,
    inView!.site.isChecking,
    original?.id,
  ].join(' ');
  if (memory.key !== key)
    Object.assign(memory, { key, pages: collectPages(client, model) });

  const terms = readTerms(query);
  const hits: Hit<FoundPage>[] = [];
  const pages = await memory.pages!;
  const pace = new Pace();
  for (const page of pages) {
    const hit = searchPage(page, terms);
    if (hit) hits.push(hit);
    if (pace.isDue) await pace.rest();
  }
  const best = hits.sort(byRank).slice(0, MOST_RESULTS);
  return {
    results: best.map(hit => toResult(client, model, hit, terms)),
    numberOfResults: hits.length,
  };
}
