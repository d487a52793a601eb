import { wrap } from '@aqm/report/text';
import { SIGNS } from './claim.js';
import { formatCount, READINGS_RULE, tally, underEach } from './counts.js';
import type { ExplainedClaim, Verdicts } from './reproduction.js';

export const QUICK_WARNING: string =
  'Quick form: fewer seeds, points and seconds. Its verdicts may differ from those of the full run, which the summary describes.';

const MARGIN: number = 16;

/** The citation, the summary, the readings and each claim's verdicts, with figures and the cause for those that fall short. */
export function formatVerdicts(verdicts: Verdicts, width: number = 100): string {
  const { citation, summary, note, quick, readings = [], claims, apart, rule } = verdicts;
  const labelled = (label: string, text: string): string[] =>
    wrap(text, Math.max(width, 2 * MARGIN) - MARGIN).map(
      (line, index) => (index === 0 ? label : '').padEnd(MARGIN) + line,
    );
  const paragraph = (text: string): string => wrap(text, width).join('\n');
  const headline = (each: ExplainedClaim): string[] => {
    const { verdict, claim, where, apart } = each;
    const signs = underEach(each, readings).map(({ id, verdict }) => `${id}:${SIGNS[verdict]}`);
    return [
      ...labelled(verdict.toUpperCase(), `${claim} (${apart ? `${where}; ${apart}` : where})`),
      ...(signs.length > 0 ? labelled('  readings', signs.join(' ')) : []),
    ];
  };
  const explained = (each: ExplainedClaim): string => {
    const { rivals = [], criterion, measured, why = '' } = each;
    const lines = {
      criterion,
      measured,
      rivals: rivals.map(({ rival, verdict }) => `${rival}: ${verdict}`).join('; '),
      why,
    };
    return [
      ...headline(each),
      ...Object.entries(lines).flatMap(([label, text]) => (text ? labelled(`  ${label}`, text) : [])),
    ].join('\n');
  };
  return [
    ...[citation, ...summary.split('\n\n'), ...(quick ? [QUICK_WARNING] : []), note].map(paragraph),
    readings.length > 0 && paragraph(`${READINGS_RULE} ✓ is reproduced, ≈ partly and ✗ not reproduced.`),
    readings.flatMap(({ id, what, count }) => labelled(id, `${formatCount(count)}. ${what}.`)).join('\n'),
    claims
      .filter(({ why }) => !why)
      .flatMap(headline)
      .join('\n'),
    ...claims.filter(({ why }) => why).map(explained),
    ['Outside the count:', ...apart.flatMap(headline)].join('\n'),
    paragraph(`${tally(verdicts)} ${rule}`),
  ]
    .filter(Boolean)
    .join('\n\n');
}
