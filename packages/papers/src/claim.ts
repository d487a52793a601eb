import type { Estimate } from '@aqm/metrics';

/** Both ends are exclusive. */
export interface Bounds {
  readonly above?: number;
  readonly below?: number;
}

/** One measured number, and the bounds that the paper's words put on it. */
export interface Check extends Estimate, Bounds {
  readonly what: string;
  /** Where a claim sets one scheme against several, the one that this check is about. */
  readonly rival?: string;
}

/** Why a claim is left out of the count. */
export type Apart = 'used for calibration' | 'cannot fail' | 'arithmetic' | "aqm's own finding";

export interface Claim {
  /** Unique in its paper. */
  readonly id: string;
  readonly claim: string;
  /** The section, figure or table. */
  readonly where: string;
  /** The paper's value, or its words. */
  readonly paper: string;
  /** What the checks measure and must show, in words. */
  readonly criterion: string;
  readonly checks: readonly Check[];
  readonly apart?: Apart;
}

export type Verdict = 'reproduced' | 'partly' | 'not reproduced';

/** A check `holds` when its whole interval is in bounds, and is `unsure` when only its mean is. */
export type Outcome = 'holds' | 'unsure' | 'fails';

export interface JudgedClaim extends Claim {
  readonly measured: string;
  readonly verdict: Verdict;
  readonly rivals?: readonly { readonly rival: string; readonly verdict: Verdict }[];
  readonly checks: readonly (Check & { readonly outcome: Outcome })[];
}

/** From the best to the worst. */
export const VERDICTS: readonly Verdict[] = ['reproduced', 'partly', 'not reproduced'];

export const SIGNS: Readonly<Record<Verdict, string>> = { reproduced: '✓', partly: '≈', 'not reproduced': '✗' };

export const VERDICT_RULE: string =
  'A claim is reproduced when the whole 95% interval of each of its checks meets the criterion, ' +
  'partly when at least half of their means do, and otherwise not reproduced. ' +
  'Each rival is judged apart, and the worst verdict stands.';

/** More checks than this are summed up by their extremes. */
const LISTED_CHECKS: number = 4;

/** A plain number is one that has no sampling error. */
export function check(what: string, value: Estimate | number | null, bounds: Bounds): Check {
  const exact = typeof value === 'number' || value === null;
  return { what, ...(exact ? { n: 1, mean: value, low: null, high: null } : value), ...bounds };
}

/** The checks that `make` gives for each rival, to be judged apart. */
export function against(rivals: readonly string[], make: (rival: string) => Check | Check[]): Check[] {
  return rivals.flatMap((rival) => [make(rival)].flat().map((each) => ({ ...each, rival })));
}

export function around(value: number, tolerance: number): Bounds {
  return { above: value - tolerance, below: value + tolerance };
}

export function outcomeOf({ mean, low, high, above = -Infinity, below = Infinity }: Check): Outcome {
  const inBounds = (value: number | null): boolean => value !== null && value > above && value < below;
  if (!inBounds(mean)) return 'fails';
  return inBounds(low ?? mean) && inBounds(high ?? mean) ? 'holds' : 'unsure';
}

/** "mean ± half the interval", with as many digits as the interval warrants. */
export function formatValue({ mean, low, high }: Estimate): string {
  if (mean === null) return 'no samples';
  const half = low === null || high === null ? 0 : (high - low) / 2;
  if (half === 0) return String(Number(mean.toPrecision(4)));
  const decimals = Math.min(6, Math.max(0, 1 - Math.floor(Math.log10(half))));
  return `${mean.toFixed(decimals)} ± ${half.toFixed(decimals)}`;
}

function describe(checks: JudgedClaim['checks']): string {
  const shown = (each: Check): string => `${formatValue(each)} (${each.what})`;
  const sorted = checks.filter(({ mean }) => mean !== null).sort((a, b) => Number(a.mean) - Number(b.mean));
  if (checks.length <= LISTED_CHECKS || sorted.length === 0) return checks.map(shown).join('; ');
  const holding = checks.filter(({ outcome }) => outcome === 'holds').length;
  return `${shown(sorted[0])} to ${shown(sorted[sorted.length - 1])}; ${holding} of ${checks.length} hold`;
}

function verdictOf(checks: JudgedClaim['checks']): Verdict {
  const count = (outcome: Outcome): number => checks.filter((each) => each.outcome === outcome).length;
  if (count('holds') === checks.length) return 'reproduced';
  return count('fails') <= checks.length / 2 ? 'partly' : 'not reproduced';
}

export function judge({ checks: unjudged, ...claim }: Claim): JudgedClaim {
  if (unjudged.length === 0) throw new RangeError(`Nothing checks the claim "${claim.claim}"`);
  const checks = unjudged.map((each) => ({ ...each, outcome: outcomeOf(each) }));
  const parts = [...new Set(checks.map(({ rival }) => rival))].map((rival) => ({
    rival,
    verdict: verdictOf(checks.filter((each) => each.rival === rival)),
  }));
  const verdict = VERDICTS[Math.max(...parts.map((part) => VERDICTS.indexOf(part.verdict)))];
  const rivals = parts.flatMap(({ rival, verdict }) => (rival === undefined ? [] : [{ rival, verdict }]));
  return { ...claim, measured: describe(checks), verdict, ...(rivals.length > 0 && { rivals }), checks };
}
