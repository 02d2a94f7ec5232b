import { DecoratorBase } from '@backstage/plugin-search-backend-node';
import { SEARCH_LANGUAGE_FIELD } from 'backstage-plugin-techdocs-translations-common';
import { Document } from './AnyLanguageDecorator';
import { FilterValues } from './FilterValues';
import { listBeginnings } from './listBeginnings';
import { PageLanguages, TechDocsPage } from './PageLanguages';

/** Serves one run of indexing. */
export class TechDocsDecorator extends DecoratorBase {
  private readonly seen = new Map<string, string>();

  constructor(
    private readonly languages: PageLanguages,
    private readonly values: FilterValues,
    private readonly addsBeginnings: boolean,
  ) {
    super();
  }

  async initialize(): Promise<void> {}

  async decorate(
    document: Document & Partial<TechDocsPage>,
  ): Promise<Document | undefined> {
    const { language, isCopy } = await this.languages.describe(document);
    if (isCopy) return undefined;
    if (language && !this.seen.has(language))
      this.seen.set(language, await this.values.valueFor(language));
    const wordBeginnings =
      this.addsBeginnings &&
      listBeginnings(`${document.title}\n${document.text}`);
    return {
      ...document,
      ...(language && {
        language,
        [SEARCH_LANGUAGE_FIELD]: [this.seen.get(language)],
      }),
      ...(wordBeginnings && { wordBeginnings }),
    };
  }

  async finalize(): Promise<void> {
    await this.values.setIndexed([...this.seen.keys()]);
  }
}
