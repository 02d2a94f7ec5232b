import { listSitefiles } from 'backstage-plugin-techdocs-translations-common';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../errors';
import { isFolder } from '../files/bytes';
import { formatByName, SourceFile } from '../files/SourceFile';
import { listFiles } from '../files/walk';
import { Finding } from '../findings';
import { isAppConfig, looksLikeSitefile, mayHoldSitefiles } from './contents';
import { Entry } from './Entry';
import { Reader } from './Reader';
import { Spot, spotAt } from './Spot';

export interface Entries {
  entries: Entry[];
  /** What is wrong with the files and the options, as opposed to the sitefiles in them. */
  findings: Finding[];
  /** More sitefiles are fetched at run time. */
  hasSources: boolean;
}

function openPath(path: string, reader: Reader, except?: string): SourceFile[] {
  if (!isFolder(path)) return [reader.open(path)];
  const excepted = except && existsSync(except) && realpathSync(except);
  const files = listFiles(path)
    .filter(formatByName)
    .map(name => join(path, name))
    .filter(file => !excepted || realpathSync(file) !== excepted)
    .map(file => reader.open(file))
    .filter(mayHoldSitefiles);
  if (files.length > 0) return files;
  throw new UsageError(
    `The folder ${path} has no JSON or YAML file with sitefiles.`,
  );
}

function toEntries(content: Spot): Entry[] {
  const listed = looksLikeSitefile(content.value)
    ? [{ sitefile: content.value, path: [] }]
    : listSitefiles(content.value);
  return listed.map(({ sitefile, path }) => ({
    sitefile,
    spotOf: inside => spotAt(content, [...path, ...inside]),
  }));
}

/** A sitefile that two files lead to is one sitefile. Twice in one file, it is a repeated id. */
function mergeGroups(groups: readonly Entry[][]): Entry[] {
  const firstGroups = new Map<string, Entry[]>();
  return groups.flatMap(group =>
    group.filter(entry => {
      const { file, path } = entry.spotOf([]);
      const place = JSON.stringify([file.path, path]);
      if (!firstGroups.has(place)) firstGroups.set(place, group);
      return firstGroups.get(place) === group;
    }),
  );
}

/** Lists the sitefiles in files, folders and app-configs. A folder's file `except` is passed over. */
export async function readEntries(
  paths: readonly string[],
  except?: string,
): Promise<Entries> {
  const reader = new Reader();
  const files = [
    ...new Set(paths.flatMap(path => openPath(path, reader, except))),
  ];

  const configs = files.filter(isAppConfig);
  const fromConfig =
    configs.length > 0
      ? await (await import('./appConfig')).readAppConfigs(configs, reader)
      : { entries: [], hasSources: false };

  const groups = files
    .filter(file => !isAppConfig(file))
    .map(file => {
      const content = reader.enter(file);
      return { file, content: content && reader.expand(content) };
    })
    .flatMap(({ file, content }) =>
      content && !reader.included.has(file) ? [toEntries(content)] : [],
    );

  return {
    entries: mergeGroups([fromConfig.entries, ...groups]),
    findings: reader.findings,
    hasSources: fromConfig.hasSources,
  };
}
