import type { Verdicts } from '@aqm/papers';

/** What the repository keeps of a full run: all that the manual says of it, and the figures behind each verdict. */
export function recordOf({ readings, claims, apart, chosen }: Verdicts): string {
  const kept = [...claims, ...apart].map(({ id, claim, where, apart, why, verdict, measured, readings = [] }) => {
    const under = [{ id: 'chosen', verdict, measured }, ...readings];
    return {
      ...{ id, claim, where, apart, why },
      verdicts: Object.fromEntries(under.map((each) => [each.id, each.verdict])),
      measured: Object.fromEntries(under.map((each) => [each.id, each.measured])),
    };
  });
  return `${JSON.stringify({ readings, claims: kept, chosen }, undefined, 2)}\n`;
}
