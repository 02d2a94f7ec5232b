import { parseRule, Rule } from './parseRule';

/** The rules of a translation that keeps its original's paths. */
export const SAME_PATHS: readonly Rule[] = [parseRule('* > *') as Rule];
