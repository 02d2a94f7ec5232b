import {
  Alternate,
  blocksIn,
  entityRefToRoot,
  readSections,
  toFinding,
} from 'backstage-plugin-techdocs-translations-common';
import type { Client } from '../../api/Client';
import { fetchPage } from '../../api/pages';
import { comparePages } from '../../reader/comparePages';
import type { PageModel } from '../../reader/PageModel';
import { parsePage } from '../../reader/parsePage';
import { DOM } from '../../reader/place';

const textOf = (article: HTMLElement) =>
  blocksIn(readSections<Node>(article, DOM))
    .map(({ text }) => text)
    .join();

/** Compares the page in view with its original. Undefined where the text in view turns out to be another entity's. */
export async function compareInView(
  client: Client,
  { family, view, inView, content }: PageModel,
  source: Alternate,
  signal: AbortSignal,
) {
  const { url, site } = inView!;
  const { article } = content!;
  const fetched = await fetchPage(client, source.url, source.site.entity);
  if (content!.mayBeOfLastEntity) {
    const served = await fetchPage(client, url, view.subjects[0]);
    if (textOf(parsePage(served.html)) !== textOf(article)) return undefined;
  }

  const route = { root: view.root, canonical: entityRefToRoot(view.host) };
  const compared = await comparePages(
    client,
    family,
    [
      { ...source, article: parsePage(fetched.html) },
      { url, site, article, route },
    ],
    signal,
  );
  return {
    ...compared,
    content,
    finding: toFinding(compared.differences),
    page: { ...fetched, alternate: source, sections: compared.original },
  };
}

export type Comparison = NonNullable<Awaited<ReturnType<typeof compareInView>>>;
