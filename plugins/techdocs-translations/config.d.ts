export interface Config {
  techdocs?: {
    /**
     * TechDocs Translations: `sitefiles`, `sources`, `defaultLanguage`,
     * `alwaysSwitch`, `linkChips`, `search`, `compare`, `machineTranslation`
     * and `requestUrl`. All of it is sent to the browser, so none of it is secret.
     *
     * The plugin checks the values itself, and so does `sitefiles check`. A
     * value that contradicted a schema here would stop the whole backend.
     * @deepVisibility frontend
     */
    translations?: unknown;
  };
}
