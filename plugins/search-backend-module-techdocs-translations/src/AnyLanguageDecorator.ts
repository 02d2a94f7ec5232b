import { DecoratorBase } from '@backstage/plugin-search-backend-node';
import { SEARCH_LANGUAGE_FIELD } from 'backstage-plugin-techdocs-translations-common';

export type Document = Parameters<DecoratorBase['decorate']>[0];

/** Lets a document of any kind pass the language filter. TechDocs' own get their one language afterwards. */
export class AnyLanguageDecorator extends DecoratorBase {
  constructor(private readonly values: readonly string[]) {
    super();
  }

  async initialize(): Promise<void> {}

  async decorate(document: Document): Promise<Document> {
    return { ...document, [SEARCH_LANGUAGE_FIELD]: this.values } as Document;
  }

  async finalize(): Promise<void> {}
}
