import type {
  AuthService,
  DiscoveryService,
  LoggerService,
  RootConfigService,
} from '@backstage/backend-plugin-api';
import { CATALOG_FILTER_EXISTS } from '@backstage/catalog-client';
import type { CatalogService } from '@backstage/plugin-catalog-node';
import {
  buildFamily,
  EntityDocs,
  entityRefToRoot,
  FamilySite,
  gatherFamily,
  indexSites,
  listSitefiles,
  readBuild,
  readEntityDocs,
  readOptions,
  readSitefiles,
  recordedStatus,
  Resolver,
  SiteIndex,
  splitLocation,
  TECHDOCS_ENTITY,
  TECHDOCS_REF,
  UNKNOWN_LANGUAGE,
} from 'backstage-plugin-techdocs-translations-common';

interface Services {
  auth: AuthService;
  catalog: CatalogService;
  config: RootConfigService;
  discovery: DiscoveryService;
  logger: LoggerService;
}

/** What TechDocs' collator says of a document. */
export type TechDocsPage = Record<
  'kind' | 'namespace' | 'name' | 'path',
  string
>;

const ANSWER_MS = 30_000;
const FIELDS = [
  'kind',
  'metadata.namespace',
  'metadata.name',
  'metadata.annotations',
];

/** The catalog's answers to all that `gatherFamily` may ask. */
async function readCatalog({
  auth,
  catalog,
}: Services): Promise<Map<string, EntityDocs[]>> {
  const credentials = await auth.getOwnServiceCredentials();
  const answers = new Map<string, EntityDocs[]>();
  const add = (question: string, docs: EntityDocs) =>
    answers.set(question, [...(answers.get(question) ?? []), docs]);
  for (const key of [TECHDOCS_REF, TECHDOCS_ENTITY]) {
    const filter = { [`metadata.annotations.${key}`]: CATALOG_FILTER_EXISTS };
    const { items } = await catalog.getEntities(
      { filter, fields: FIELDS },
      { credentials },
    );
    for (const docs of items.map(entity => readEntityDocs(entity))) {
      add(`entity ${docs.ref}`, docs);
      if (docs.techdocs && docs.techdocs.host !== docs.ref)
        add(`host ${docs.techdocs.host}`, docs);
    }
  }
  return answers;
}

/** Tells the language of each page as the reader does, for one run of indexing. */
export class PageLanguages {
  private readonly resolvers = new Map<
    string,
    Resolver<FamilySite> | undefined
  >();
  private readonly sitefiles: SiteIndex;
  private readonly defaultLanguage: string;

  private constructor(
    private readonly services: Services,
    private readonly answers?: Map<string, EntityDocs[]>,
  ) {
    // The Translations page reports what is wrong with these.
    const { options } = readOptions(
      services.config.getOptional('techdocs.translations'),
    );
    const listed = listSitefiles(options.sitefiles).map(
      ({ sitefile }) => sitefile,
    );
    this.sitefiles = indexSites(
      readSitefiles(listed, { defersRules: true }).sites,
    );
    this.defaultLanguage = options.defaultLanguage;
  }

  static async read(services: Services): Promise<PageLanguages> {
    const answers = await readCatalog(services).catch(error => {
      services.logger.warn(
        `TechDocs are indexed without their languages, since the catalog failed: ${error}`,
      );
      return undefined;
    });
    return new PageLanguages(services, answers);
  }

  async describe({
    kind,
    namespace,
    name,
    path,
  }: Partial<TechDocsPage>): Promise<{ language?: string; isCopy?: boolean }> {
    if (!this.answers || path === undefined) return {};
    const ref = `${kind}:${namespace}/${name}`.toLowerCase();
    if (!this.resolvers.has(ref)) {
      const resolver = await this.fetchMetadata(`${namespace}/${kind}/${name}`)
        .then(metadata => this.toResolver(ref, metadata))
        .catch(error => {
          this.services.logger.warn(
            `The docs of ${ref} are indexed without their languages: ${error}`,
          );
          return undefined;
        });
      this.resolvers.set(ref, resolver);
    }

    const here = this.resolvers
      .get(ref)
      ?.locate(entityRefToRoot(ref) + splitLocation(path).path);
    if (!here) return {};
    const { language, role, statuses } = here.site;
    return {
      language:
        language === UNKNOWN_LANGUAGE || role === 'lobby'
          ? undefined
          : language,
      isCopy:
        role === 'mirror' ||
        (statuses && recordedStatus(statuses, here.place.path) === 'copy'),
    };
  }

  private toResolver(host: string, metadata: unknown): Resolver<FamilySite> {
    const answers = this.answers!;
    const builds = new Map([[host, readBuild(metadata)]]);
    const subjects = [`entity ${host}`, `host ${host}`].flatMap(
      question => answers.get(question) ?? [],
    );
    const { sites, entities } = gatherFamily(this.sitefiles, answers, builds, {
      subjects,
      host,
      isThorough: false,
    });
    return buildFamily({
      sites,
      entities,
      builds,
      defaultLanguage: this.defaultLanguage,
    }).resolver;
  }

  private async fetchMetadata(entityPath: string): Promise<unknown> {
    const { auth, discovery } = this.services;
    const { token } = await auth.getPluginRequestToken({
      onBehalfOf: await auth.getOwnServiceCredentials(),
      targetPluginId: 'techdocs',
    });
    const url = `${await discovery.getBaseUrl('techdocs')}/metadata/techdocs/${entityPath}`;
    const response = await fetch(url, {
      headers: { authorization: `Bearer ${token}` },
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
    return response.json();
  }
}
