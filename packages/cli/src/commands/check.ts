import { lint } from '../checks/lint';
import { formatFinding, isError, sortFindings } from '../findings';
import { loadSites } from '../loading/loadSites';
import { counted, printResult } from '../output';

export async function check(
  paths: string[],
  options: { strict?: boolean; json?: boolean },
): Promise<void> {
  const loaded = await loadSites(paths);
  const problems = sortFindings([...loaded.findings, ...lint(loaded)]);
  const sitefiles = loaded.entries.length;
  const errors = problems.filter(isError).length;
  const warnings = problems.length - errors;

  if (errors > 0 || (options.strict && warnings > 0)) process.exitCode = 1;
  printResult(
    options.json
      ? [JSON.stringify({ sitefiles, errors, warnings, problems })]
      : [
          ...problems.map(formatFinding),
          `Checked ${counted(sitefiles, 'sitefile')}: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`,
        ],
  );
}
