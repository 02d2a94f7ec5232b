import { Fault } from 'backstage-plugin-techdocs-translations-common';
import { SourceFile } from '../files/SourceFile';
import { Path, valueAt } from '../files/syntax';
import { Finding, Severity } from '../findings';

/** A value and where it is written. */
export interface Spot {
  file: SourceFile;
  path: Path;
  value: unknown;
  /** Where its parts are written, once includes have been followed. */
  parts?: ReadonlyMap<string | number, Spot>;
}

export function wholeFile(file: SourceFile): Spot {
  return { file, path: [], value: file.value };
}

/** The spot of a part, which may be in another file. */
export function spotAt(start: Spot, path: Path): Spot {
  return path.reduce<Spot>(
    (spot, key) =>
      spot.parts?.get(key) ?? {
        file: spot.file,
        path: [...spot.path, key],
        value: valueAt(spot.value, [key]),
      },
    start,
  );
}

export function findingAt(
  spot: Spot,
  severity: Severity,
  fault: Fault,
): Finding {
  return spot.file.findingAt(spot.path, severity, fault);
}
