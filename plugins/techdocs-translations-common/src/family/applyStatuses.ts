import { Statuses } from '../builds/build';
import { parseRule, Rule } from '../rules/parseRule';
import { SAME_PATHS } from '../rules/samePaths';
import { hostOf } from '../sitefiles/site';
import { encodePath } from '../text';
import { FamilyInput, FamilySite } from './family';

const rulesByStatuses = new WeakMap<Statuses, Rule[]>();

function renamingRules(statuses: Statuses): Rule[] {
  const spell = (path: string) => encodePath(path).replace(/\*/g, '%2A') || '/';
  const rules =
    rulesByStatuses.get(statuses) ??
    statuses
      .renamed!.map(paths => parseRule(paths.map(spell).join(' > ')))
      .filter(rule => 'text' in rule);
  rulesByStatuses.set(statuses, rules);
  return rules;
}

/** Gives a translation the statuses that its build, or a comparison of two builds, has found, and pairs its renamed pages. */
export function applyStatuses(
  site: FamilySite,
  origin: FamilySite,
  { comparisons }: FamilyInput,
): void {
  const { build, recorded, role } = site;
  const mayHaveDetails =
    hostOf(origin) &&
    !origin.role &&
    (!origin.build || origin.build.hasDetails);
  if (recorded?.letters) site.statuses = recorded;
  else if (comparisons && !role && build?.hasDetails && mayHaveDetails) {
    site.comparisonKey = `${site.id} ${build.builtAt} ${origin.build?.builtAt}`;
    site.statuses = comparisons.get(site.comparisonKey);
    site.isChecking = !site.statuses;
  }

  if (!site.statuses?.renamed?.length) return;
  const others =
    site.statuses.isAllNamed && site.rules === SAME_PATHS ? [] : site.rules;
  site.rules = [...renamingRules(site.statuses), ...others];
}
