import {
  Fault,
  formatCount,
  isRecord,
  LIMITS,
  quote,
} from 'backstage-plugin-techdocs-translations-common';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { SourceFile } from '../files/SourceFile';
import { Finding, Severity, shownPath } from '../findings';
import { whyBackstageRefuses } from './backstageLimits';
import { findingAt, Spot, spotAt, wholeFile } from './Spot';
import { fillVariables, findUnsetVariable } from './variables';

// Deeper than any sitefile goes, even in lists of lists.
const MAX_DEPTH = 16;
const MAX_INCLUDES = LIMITS.sitefiles * 2;

interface Walk {
  /** The includes that led here. */
  trail: readonly Spot[];
  depth: number;
  isConfig: boolean;
}

/** Reads each file once, and follows `$include` without losing track of where a value is written. */
export class Reader {
  /** The files that another one includes whole. */
  readonly included = new Set<SourceFile>();
  private readonly files = new Map<string, SourceFile>();
  private readonly vetted = new Set<SourceFile>();
  private readonly reported = new Map<string, Finding>();
  private includeCount = 0;
  /** Grows with every error, repeated ones too. */
  errorCount = 0;

  get findings(): Finding[] {
    return [...this.reported.values()];
  }

  open(path: string): SourceFile {
    const identity = existsSync(path) ? realpathSync.native(path) : path;
    const file = this.files.get(identity) ?? new SourceFile(resolve(path));
    this.files.set(identity, file);
    return file;
  }

  add(finding: Finding): void {
    if (finding.severity === 'error') this.errorCount++;
    this.reported.set(JSON.stringify(finding), finding);
  }

  report(spot: Spot, fault: Fault, severity: Severity = 'error'): undefined {
    this.add(findingAt(spot, severity, fault));
    return undefined;
  }

  /** Reports what is wrong with a file, and returns its content unless there is none. */
  enter(file: SourceFile): Spot | undefined {
    file.findings.forEach(finding => this.add(finding));
    if (file.value !== undefined) return wholeFile(file);
    if (file.findings.length > 0) return undefined;
    return this.report(wholeFile(file), {
      message: 'The file is empty.',
      remedy: 'Write a sitefile in it, or delete it.',
    });
  }

  /** Reports, at `blamed`, a file that is read here but that Backstage cannot load. */
  vet(file: SourceFile, blamed: Spot): void {
    if (this.vetted.has(file)) return;
    const fault = whyBackstageRefuses(file);
    if (fault) this.report(blamed, fault);
    else this.vetted.add(file);
  }

  /** What an `$include` stands for; any other value is itself. */
  follow(spot: Spot): Spot | undefined {
    if (!isRecord(spot.value) || !('$include' in spot.value)) return spot;
    const { $include: target, ...others } = spot.value;
    if (typeof target !== 'string' || Object.keys(others).length > 0) {
      return this.report(spot, {
        message:
          '$include must be the only key of its map, with a path as its value.',
        remedy: 'Write it as in "- $include: sitefiles/react.json".',
      });
    }

    const [name, part] = fillVariables(target).split(/#(.*)/);
    const path = resolve(dirname(spot.file.path), name);
    if (!/\.(?:json|ya?ml)$/.test(name)) {
      return this.report(spot, {
        message: `Backstage cannot include ${quote(name)}.`,
        remedy: 'Name one file that ends in .json, .yaml or .yml.',
      });
    }
    if (!existsSync(path)) {
      return this.report(spot, {
        message: `The included file ${shownPath(path)} does not exist.`,
        remedy: 'Give its path relative to the file that includes it.',
      });
    }

    const file = this.open(path);
    if (!part && file !== spot.file) this.included.add(file);
    this.vet(file, spot);
    const content = this.enter(file);
    const found = content && spotAt(content, part ? part.split('.') : []);
    if (!found || found.value !== undefined) return found;
    return this.report(spot, {
      message: `${file.name} has no key ${quote(part)}.`,
      remedy: 'Correct the part after the #, or remove it.',
    });
  }

  /** A value with all its includes followed. In app-config, what Backstage drops is dropped. */
  expand(spot: Spot, isConfig = false): Spot | undefined {
    return this.walk(spot, { trail: [], depth: 0, isConfig });
  }

  private walk(spot: Spot, walk: Walk): Spot | undefined {
    // Only a dollar sign starts an include or a variable, and most files have none.
    if (walk.depth > MAX_DEPTH || !spot.file.hasDollarSign) return spot;
    const { value } = spot;
    const unset = walk.isConfig && findUnsetVariable(value);
    if (unset) {
      const message = `The variable ${unset} is not set, so Backstage drops this value.`;
      const remedy = `Set it, or give a fallback as in \${${unset}:-value}.`;
      return this.report(spot, { message, remedy }, 'warning');
    }
    if (isRecord(value) && '$include' in value)
      return this.walkInclude(spot, walk);
    if (!isRecord(value) && !Array.isArray(value)) return spot;

    const isList = Array.isArray(value);
    const inside = { ...walk, depth: walk.depth + 1 };
    const parts = new Map<string | number, Spot>();
    for (const key of isList ? value.keys() : Object.keys(value)) {
      const part = this.walk(spotAt(spot, [key]), inside);
      if (part) parts.set(isList ? parts.size : key, part);
    }
    const entries = [...parts].map(([key, part]) => [key, part.value]);
    return {
      ...spot,
      parts,
      value: isList
        ? entries.map(([, item]) => item)
        : Object.fromEntries(entries),
    };
  }

  private walkInclude(spot: Spot, walk: Walk): Spot | undefined {
    if (walk.trail.some(({ value }) => value === spot.value)) {
      return this.report(spot, {
        message: 'This $include leads back to itself.',
        remedy: 'Remove one include of the circle.',
      });
    }
    if (this.includeCount++ > MAX_INCLUDES) return undefined;
    if (this.includeCount > MAX_INCLUDES) {
      return this.report(spot, {
        message: `There are more than the limit of ${formatCount(MAX_INCLUDES)} includes; this one and those after it are left out.`,
        remedy: 'Include each file once.',
      });
    }
    const target = this.follow(spot);
    return (
      target && this.walk(target, { ...walk, trail: [...walk.trail, spot] })
    );
  }
}
