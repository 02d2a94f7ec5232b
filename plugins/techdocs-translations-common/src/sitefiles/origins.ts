import { Fault, quote } from '../problems';
import { Site } from './site';

const SHOWN_OF_CIRCLE = 6;

function circleFault(circle: readonly Site[]): Fault {
  const ids = circle.slice(0, SHOWN_OF_CIRCLE).map(site => quote(site.id));
  ids.push(circle.length > SHOWN_OF_CIRCLE ? '...' : ids[0]);
  return {
    message: `The origins form a circle: ${ids.join(' > ')}.`,
    remedy: 'Remove "origin" from the one that is the original.',
  };
}

function missingOriginFault(origin: string, wasLeftOut: boolean): Fault {
  return wasLeftOut
    ? {
        message: `The origin ${quote(origin)} was left out for an error of its own.`,
        remedy: 'Mend that sitefile first.',
      }
    : {
        message: `No sitefile has the id ${quote(origin)}, which is named as the origin.`,
        remedy:
          "Add the original's sitefile, or correct the id; letter case matters.",
      };
}

/** The sites whose chain of origins does not end at an original, each with the reason. */
export function findOrphans(
  sites: ReadonlyMap<string, Site>,
  leftOutIds: ReadonlySet<string> = new Set(),
): Map<Site, Fault> {
  const orphans = new Map<Site, Fault>();
  const sound = new Set<Site>();

  for (const start of sites.values()) {
    if (!start.origin) continue;
    const parent = sites.get(start.origin);
    if (parent && !parent.origin) continue;

    const chain = new Set<Site>();
    let site: Site | undefined = start;
    while (
      site?.origin &&
      !sound.has(site) &&
      !orphans.has(site) &&
      !chain.has(site)
    ) {
      chain.add(site);
      site = sites.get(site.origin);
    }

    if (site && (!site.origin || sound.has(site))) {
      chain.forEach(link => sound.add(link));
      continue;
    }
    const links = [...chain];
    if (site && chain.has(site)) {
      const circle = links.splice(links.indexOf(site));
      const fault = circleFault(circle);
      circle.forEach(link => orphans.set(link, fault));
    }
    for (const link of links) {
      const origin = link.origin!;
      const wasLeftOut = sites.has(origin) || leftOutIds.has(origin);
      orphans.set(link, missingOriginFault(origin, wasLeftOut));
    }
  }
  return orphans;
}
