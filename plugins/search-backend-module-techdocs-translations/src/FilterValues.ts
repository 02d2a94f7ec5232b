import type { DatabaseService } from '@backstage/backend-plugin-api';
import type { SearchLanguage } from 'backstage-plugin-techdocs-translations-common';

type Client = Awaited<ReturnType<DatabaseService['getClient']>>;

interface Row {
  language: string;
  slot: number;
  is_indexed: boolean;
}

const TABLE = 'techdocs_translations_languages';
// For the languages that turn up before the other kinds of document are indexed again.
const SPARE_SLOTS = 32;

/** Lunr takes `it` for a stop word and `pt-BR` for two words, so a value is one made-up word that nobody types. */
const toValue = (slot: number) => `zzqlx${slot}`;

/**
 * The value that the filter has for each language. A filter hides whatever
 * lacks its value, and Lunr takes no list of values. So documents of other kinds
 * hold every value, and these are numbers, which are known before the languages are.
 */
export class FilterValues {
  private constructor(private readonly client: Client) {}

  static async create(client: Client): Promise<FilterValues> {
    // The search engine's own migrations have the database's table of migrations.
    await client.schema
      .createTable(TABLE, table => {
        table.string('language').primary();
        table.integer('slot').notNullable().unique();
        table.boolean('is_indexed').notNullable();
      })
      .catch(async error => {
        if (!(await client.schema.hasTable(TABLE))) throw error;
      });
    return new FilterValues(client);
  }

  async listAll(): Promise<string[]> {
    const length = (await this.read()).length + SPARE_SLOTS;
    return Array.from({ length }, (_, slot) => toValue(slot));
  }

  /** Only one indexing of TechDocs runs at a time. */
  async valueFor(language: string): Promise<string> {
    const rows = await this.read();
    const known = rows.find(row => row.language === language);
    if (!known)
      await this.client<Row>(TABLE).insert({
        language,
        slot: rows.length,
        is_indexed: false,
      });
    return toValue(known?.slot ?? rows.length);
  }

  async setIndexed(languages: readonly string[]): Promise<void> {
    await this.client.transaction(async transaction => {
      await transaction<Row>(TABLE).update({ is_indexed: false });
      await transaction<Row>(TABLE)
        .whereIn('language', languages)
        .update({ is_indexed: true });
    });
  }

  async listIndexed(): Promise<SearchLanguage[]> {
    return (await this.read())
      .filter(row => row.is_indexed)
      .map(({ language, slot }) => ({ language, value: toValue(slot) }));
  }

  private read(): Promise<Row[]> {
    return this.client<Row>(TABLE).orderBy('language');
  }
}
