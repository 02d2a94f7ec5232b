export interface Config {
  techdocs?: {
    /**
     * TechDocs Translations. All of it is sent to the browser, so none of it is secret.
     * @deepVisibility frontend
     */
    translations?: {
      /**
       * Sitefiles, as a list or as a map by id. Maps merge across config files,
       * and lists replace one another. An entry is a sitefile or a list of them,
       * written in place or brought in with `$include`.
       *
       * The plugin checks them itself: a schema here would let one bad sitefile
       * stop the whole portal.
       * @deepVisibility frontend
       */
      sitefiles?: unknown;

      /**
       * Addresses of sitefiles to fetch at run time, each a JSON list or an
       * `index.json`. One that starts with `/` is relative to `backend.baseUrl`.
       */
      sources?: string[];

      /** The language of docs that do not say. `en` unless set. */
      defaultLanguage?: string;

      /** Whether "Always open docs in my language" starts out on. Off unless set. */
      alwaysSwitch?: boolean;

      /** Whether links to known documentation get a chip for the reader's language. On unless set. */
      linkChips?: boolean;

      /** Where readers are invited to add a translation or a sitefile. */
      requestUrl?: string;
    };
  };
}
