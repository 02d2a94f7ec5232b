import { Page, Request } from '@playwright/test';

export const metadataOf = (name: string) =>
  `**/api/techdocs/metadata/techdocs/default/component/${name}`;
const CATALOG = /\/api\/catalog\/entities/;

/** Tells the plugin's requests to the catalog from Backstage's own, by the fields that they ask for. */
export function isCatalogQuery(request: Request): boolean {
  const text = decodeURIComponent(request.url()) + request.postData();
  return (
    CATALOG.test(text) &&
    /metadata\.annotations\W+(?:fields=)?spec\.owner/.test(text)
  );
}

/** Changes and watches what the backend answers a page. */
export class Backend {
  constructor(private readonly page: Page) {}

  /** Changes what the backend says of an entity's build. */
  async editMetadata(
    name: string,
    edit: (metadata: { files: string[] }) => object,
  ): Promise<void> {
    await this.page.route(metadataOf(name), async route =>
      route.fulfill({ json: edit(await (await route.fetch()).json()) }),
    );
  }

  /** Adds annotations of the plugin's to the entity that TechDocs gets. */
  async annotate(name: string, annotations: object): Promise<void> {
    await this.page.route(
      `**/metadata/entity/default/component/${name}`,
      async route => {
        const json = await (await route.fetch()).json();
        for (const [key, value] of Object.entries(annotations))
          json.metadata.annotations[`techdocs-translations/${key}`] = value;
        await route.fulfill({ json });
      },
    );
  }

  /** Replaces the text of a built page. */
  async editPage(name: string, path: string, html: string): Promise<void> {
    await this.page.route(`**/${name}/${path}index.html`, async route => {
      const built = await (await route.fetch()).text();
      await route.fulfill({
        contentType: 'text/html',
        body: built.replace(/(<article[^>]*>).*(?=<\/article>)/s, `$1${html}`),
      });
    });
  }

  /** For each of the plugin's requests to the catalog from now on, the names in its answer. */
  watchCatalog(): Promise<string[]>[] {
    const answers: Promise<string[]>[] = [];
    this.page.on('request', request => {
      if (!isCatalogQuery(request)) return;
      const names = request.response().then(async response => {
        const json = await response!.json();
        return (json.items ?? json).flatMap(
          (entity?: { metadata: { name: string } }) =>
            entity?.metadata.name ?? [],
        );
      });
      answers.push(names.catch(() => ['(no answer)']));
    });
    return answers;
  }
}
