import {
  ConfigSource,
  ConfigSources,
  FileConfigSource,
} from '@backstage/config-loader';
import {
  formatKey,
  isRecord,
  listSitefiles,
  nearest,
  quote,
  readListedProviders,
  readOptions,
} from 'backstage-plugin-techdocs-translations-common';
import { describeError } from '../errors';
import { SourceFile } from '../files/SourceFile';
import { Path } from '../files/syntax';
import { Entry } from './Entry';
import { Reader } from './Reader';
import { findingAt, Spot, spotAt, wholeFile } from './Spot';

const KEY = ['techdocs', 'translations'];

/** What one config file says under `techdocs.translations`. */
interface Section {
  spot: Spot;
  source: ConfigSource;
}

/** Gives Backstage's loader this section alone, so that no secret of another section is needed. */
function toSource({ file, value }: Spot): ConfigSource {
  return FileConfigSource.create({
    path: file.path,
    watch: false,
    parser: async () => ({
      result: JSON.parse(JSON.stringify({ section: value })),
    }),
  });
}

async function load(sources: ConfigSource[]): Promise<unknown> {
  const config = await ConfigSources.toConfig(ConfigSources.merge(sources));
  config.close();
  return config.getOptional('section');
}

function findSection(file: SourceFile, reader: Reader): Spot | undefined {
  file.findings.forEach(finding => reader.add(finding));
  reader.vet(file, wholeFile(file));
  let spot: Spot | undefined = wholeFile(file);
  for (const key of KEY) {
    const parent: Spot | undefined = spot && reader.follow(spot);
    spot = parent && spotAt(parent, [key]);
  }
  return spot?.value === undefined ? undefined : spot;
}

async function readSection(
  file: SourceFile,
  reader: Reader,
): Promise<Section[]> {
  const errorsBefore = reader.errorCount;
  const written = findSection(file, reader);
  const spot = written && reader.expand(written, true);
  if (!written || !spot) return [];

  // The loader stops at the first bad include. Without those, it can go on to the other problems.
  const source = toSource(reader.errorCount > errorsBefore ? spot : written);
  try {
    await load([source]);
    return [{ spot, source }];
  } catch (error) {
    const reason = describeError(error).replace(
      /^.*?error at \.section/,
      `at ${formatKey(KEY)}`,
    );
    reader.report(written, {
      message: `Backstage's config loader fails ${reason}.`,
      remedy: 'Mend that value; the portal does not start with it.',
    });
    return [];
  }
}

function reportNoSection(file: SourceFile, reader: Reader): void {
  const techdocs = spotAt(wholeFile(file), ['techdocs']);
  const keys = isRecord(techdocs.value) ? Object.keys(techdocs.value) : [];
  const mistyped = keys.find(key => nearest(key, ['translations']));
  const fault = {
    message: 'There is nothing under techdocs.translations.',
    remedy: mistyped
      ? `Rename ${quote(mistyped)} to "translations".`
      : 'List sitefiles under techdocs.translations.sitefiles.',
  };
  reader.report(spotAt(techdocs, mistyped ? [mistyped] : []), fault, 'warning');
}

/** The last file that has a value is the one whose value counts. */
function findSpot(sections: readonly Section[], path: Path): Spot {
  for (let length = path.length; length > 0; length--) {
    const found = sections
      .map(({ spot }) => spotAt(spot, path.slice(0, length)))
      .filter(({ value }) => value !== undefined);
    if (found.length > 0) return found[found.length - 1];
  }
  return sections[sections.length - 1].spot;
}

/** Merges config files as Backstage does, later ones over earlier ones. */
export async function readAppConfigs(
  files: readonly SourceFile[],
  reader: Reader,
): Promise<{ entries: Entry[]; hasSources: boolean }> {
  const sections: Section[] = [];
  for (const file of files) sections.push(...(await readSection(file, reader)));
  if (sections.length === 0) {
    if (reader.findings.length === 0) reportNoSection(files[0], reader);
    return { entries: [], hasSources: false };
  }

  const { options, problems } = readOptions(
    await load(sections.map(({ source }) => source)),
  );
  problems.push(...readListedProviders(options.machineTranslation).problems);
  for (const { path, severity, ...fault } of problems) {
    const key = formatKey([...KEY, ...path]);
    reader.add({
      ...findingAt(findSpot(sections, path), severity, fault),
      key,
    });
  }

  const { sitefiles, sources } = options;
  const entries = listSitefiles(sitefiles).map(({ sitefile, path }): Entry => ({
    sitefile,
    key: formatKey([...KEY, 'sitefiles', ...path]),
    spotOf: inside => findSpot(sections, ['sitefiles', ...path, ...inside]),
  }));
  return { entries, hasSources: sources.length > 0 };
}
