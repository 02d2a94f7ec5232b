/** How near an alternate is: the same page, a folder above it, or the home page. */
export type Match = 'page' | 'parent' | 'home';

export interface ResolvedAlternate {
  id: string;
  language: string;
  url: string;
  match: Match;
  /** The address was found in a page list. */
  verified: boolean;
}

export interface Resolution {
  url: string;
  site: string | null;
  alternates: ResolvedAlternate[];
}

export interface UsedRule {
  sitefile: string;
  /** Counted from 1. */
  number: number;
  text: string;
}

/** Why a URL belongs to no site. */
export type NoSiteReason = 'not-a-url' | 'too-long' | 'no-root';

/** Why an alternate is what it is. */
export type MatchReason =
  'rule' | 'home-page' | 'no-rules' | 'no-match' | 'not-listed';

export interface ExplainedAlternate extends ResolvedAlternate {
  reason: MatchReason;
  /** The rules that paired the page, one for each step of the way. */
  rules: UsedRule[];
}

export interface Explanation extends Resolution {
  reason?: NoSiteReason;
  /** The page's path inside its site. */
  path?: string;
  alternates: ExplainedAlternate[];
}
