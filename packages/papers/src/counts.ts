// What the terminal and the page say of a paper's readings.
import { VERDICTS, type Verdict } from './claim.js';
import type { CountedReading, ExplainedClaim, Verdicts } from './reproduction.js';

export const READINGS_RULE: string =
  'The plain reading takes the text at its word and, where it is silent, the value that was picked before any claim was judged. ' +
  'Every other reading was found by looking at results, so a claim that holds only there is not confirmed. The chosen one is calibrated on ' +
  'a figure or table of the paper: the verdicts, figures and causes below are under it.';

export function formatCount(count: CountedReading['count']): string {
  return VERDICTS.map((verdict) => `${count[verdict]} ${verdict}`).join(', ');
}

export function tally({ claims, readings }: Verdicts): string {
  const counts = VERDICTS.map((verdict) => `${claims.filter((each) => each.verdict === verdict).length} ${verdict}`);
  const plain = readings
    ? ` under the chosen reading, which was found by looking at results. Under the plain reading: ${formatCount(readings[0].count)}`
    : '';
  return `${claims.length} claims: ${counts.join(', ')}${plain}.`;
}

/** The claim's verdict under each of the paper's readings, in their order. */
export function underEach(
  claim: ExplainedClaim,
  readings: readonly CountedReading[] = [],
): { readonly id: string; readonly reading: string; readonly verdict: Verdict; readonly measured: string }[] {
  return readings.map(({ id, reading }) => {
    const { verdict, measured } = claim.readings?.find((each) => each.id === id) ?? claim;
    return { id, reading, verdict, measured };
  });
}
