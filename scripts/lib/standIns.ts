import { readFileSync, writeFileSync } from 'node:fs';
import { maxSatisfying, minSatisfying, validRange } from 'semver';

// Usage, in an app's folder: standIns.ts DAY PACKAGE_JSON...
// A mirror may lack versions that were current on a day. This prints, as JSON,
// the oldest later ones that can stand in for them, and all that those need.
// It pins each range of those packages, so that none floats to a later stand-in.

interface Packument {
  time: Record<string, string>;
  versions: Record<string, { dependencies?: Record<string, string> }>;
}

const [day, ...manifests] = process.argv.slice(2);
const registry = process.env.YARN_NPM_REGISTRY_SERVER;
const packuments = new Map<string, Promise<Packument>>();
// Requests take turns in a few lanes, since a registry refuses hundreds at once.
const lanes: Promise<unknown>[] = Array(6).fill(Promise.resolve());
const visited = new Set<string>();
const standIns = new Set<string>();
const chosen: { name: string; range: string; version: string }[] = [];

async function fetchPackument(name: string): Promise<Packument> {
  const response = await fetch(`${registry}/${name.replace('/', '%2f')}`);
  if (!response.ok)
    throw new Error(`The registry answered ${response.status} for ${name}.`);
  return response.json();
}

async function visit(name: string, range: string): Promise<void> {
  if (!validRange(range) || visited.has(`${name}@${range}`)) return;
  visited.add(`${name}@${range}`);
  if (!packuments.has(name)) {
    const request = lanes.shift()!.then(() => fetchPackument(name));
    lanes.push(request);
    packuments.set(name, request);
  }
  const { time, versions } = await packuments.get(name)!;

  const all = Object.keys(versions);
  const ofThatDay = maxSatisfying(
    all.filter(version => time[version] < day),
    range,
  );
  const version = ofThatDay ?? minSatisfying(all, range);
  if (!version) throw new Error(`The registry has no ${name}@${range}.`);
  chosen.push({ name, range, version });
  if (!ofThatDay) standIns.add(`${name}@${version}`);
  if (!ofThatDay || name.startsWith('@backstage/'))
    await visitAll(versions[version].dependencies);
}

async function visitAll(dependencies: Record<string, string> = {}) {
  await Promise.all(
    Object.entries(dependencies).map(([name, range]) => visit(name, range)),
  );
}

async function main(): Promise<void> {
  const read = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
  for (const { dependencies, devDependencies } of manifests.map(read))
    await visitAll({ ...dependencies, ...devDependencies });

  const root = read('package.json');
  for (const { name, range, version } of chosen) {
    if (![...standIns].some(standIn => standIn.startsWith(`${name}@`)))
      continue;
    root.resolutions[`${name}@npm:${range}`] = version;
    await visitAll(
      (await packuments.get(name)!).versions[version].dependencies,
    );
  }
  writeFileSync('package.json', JSON.stringify(root, null, 2));
  console.log(JSON.stringify([...standIns].sort()));
}

main();
