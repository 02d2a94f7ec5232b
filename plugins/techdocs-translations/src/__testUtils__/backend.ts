import { registerMswTestHooks } from '@backstage/test-utils';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { Docs, World } from './world';

export const BACKEND = 'http://127.0.0.1:7007';
const TECHDOCS = `${BACKEND}/api/techdocs`;

export const metadataOf = (name: string) =>
  `${TECHDOCS}/metadata/techdocs/default/component/${name}`;
export const fileOf = (name: string, file: string) =>
  `${TECHDOCS}/static/docs/default/component/${name}/${file}`;

const DETAILS = 'techdocs_translations.json';

function toMetadata({ pages, translations, details }: Docs) {
  const files = Object.keys(pages).map(path => `${path}index.html`);
  return {
    build_timestamp: 1,
    translations,
    files: details ? [...files, DETAILS] : files,
  };
}

function toPage({ pages }: Docs, path: string): string {
  const root = '../'.repeat(path.split('/').length - 1) || './';
  const items = Object.keys(pages).map(
    each =>
      `<li><a class="md-nav__link" href="${root}${each}">/${each}</a></li>`,
  );
  return `<html><body><nav class="md-nav--primary"><ul>${items.join('')}</ul></nav><article class="md-content__inner md-typeset">${pages[path]}</article></body></html>`;
}

function toSearchIndex({ pages }: Docs) {
  const docs = Object.entries(pages).flatMap(([path, html]) =>
    [
      ...html.matchAll(/<h(\d)(?: id="(\w+)")?>(.*?)<\/h\d>((?:(?!<h\d).)*)/g),
    ].map(([, level, id, title, text]) => ({
      location: level === '1' ? path : `${path}#${id}`,
      title,
      text: text.replace(/<[^>]+>/g, ''),
    })),
  );
  return { docs };
}

/** TechDocs' backend over a world, which a test may change at any time. `requests` has the addresses that it was asked for. */
export function serveTechDocs(worldOf: () => World) {
  const found = (body?: object) =>
    HttpResponse.json(body ?? {}, { status: body ? 200 : 404 });
  const server = setupServer(
    http.get(
      `${TECHDOCS}/metadata/entity/:namespace/:kind/:name`,
      ({ params }) =>
        found(
          worldOf().entities.find(
            ({ metadata }) => metadata.name === params.name,
          ),
        ),
    ),
    http.get(metadataOf(':name'), ({ params }) => {
      const docs = worldOf().docs[String(params.name)];
      return found(docs && toMetadata(docs));
    }),
    http.get(fileOf(':name', '*'), ({ params }) => {
      const docs = worldOf().docs[String(params.name)];
      const file = String(params[0]).replace(/^\//, '');
      if (!docs) return found();
      if (file === DETAILS) return found(docs.details);
      if (file === 'search/search_index.json')
        return found(toSearchIndex(docs));
      const path = file.replace(/index\.html$/, '');
      return path in docs.pages
        ? HttpResponse.html(toPage(docs, path))
        : found();
    }),
  );
  registerMswTestHooks(server);

  const requests: string[] = [];
  server.events.on('request:start', ({ request }) =>
    requests.push(request.url),
  );
  beforeEach(() => void requests.splice(0));
  return { server, requests };
}
