import type { Finalist, Params, SeedRange, TunedMeasure, Tuning, Verdict } from '@aqm/scenario';
import { formatEstimate, unitFor, type Unit } from '../numbers.js';
import { plural, printable } from '../plain.js';
import type { Table } from '../table.js';

/** A value in YAML's one-line form. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value === 'object' && value !== null) {
    const entries = Object.entries(value).map(([key, item]) => `${inline(key)}: ${inline(item)}`);
    return `{ ${entries.join(', ')} }`;
  }
  const isPlain = typeof value === 'string' && /^(?!(true|false|null)$)([a-z][\w.-]*|[\d.]+[a-z%]+)$/i.test(value);
  return isPlain ? value : JSON.stringify(value);
}

export function describeSettings(settings: Params): string {
  return Object.entries(settings)
    .map(([path, value]) => `${path} = ${inline(value)}`)
    .join(', ');
}

function describeSeeds({ first, count }: SeedRange): string {
  return count === 1 ? `seed ${first}` : `seeds ${first} to ${first + count - 1}`;
}

/** The unit that suits the best settings and the bounds. */
export function unitOf({ best, requirements }: Tuning, { path, quantity }: TunedMeasure): Unit {
  const bounds = requirements.filter((each) => each.path === path).map(({ value }) => value);
  return unitFor(quantity === 'index' ? 'count' : quantity, [best.measures[path]?.mean ?? null, ...bounds]);
}

export function describeBound(tuning: Tuning, index: number): string {
  const requirement = tuning.requirements[index];
  const { factor, name } = unitOf(tuning, requirement);
  const value = Number((requirement.value * factor).toPrecision(12));
  return `${requirement.bound === 'atLeast' ? 'at least' : 'at most'} ${value} ${name}`.trim();
}

export function headline({ met, best }: Tuning): string {
  const queue = best.queue === undefined ? '' : `, for ${best.queue}`;
  return met ? `Best settings${queue}` : `Nothing that was tried meets the requirements. Nearest settings${queue}`;
}

/** What to paste: the settings, the queue, and its tc line if that gives the same figures. */
export function settingsText({ settings, written, tc }: Finalist): string {
  const lines = Object.entries(settings).map(([path, value]) => `${path}: ${inline(value)}`);
  if (written !== undefined) lines.push('', `queue: ${inline(written)}`);
  // On a qdisc of the same kind, replace alone would keep or refuse some of the old settings.
  if (tc?.warnings.length === 0)
    lines.push('tc qdisc del dev eth0 root 2>/dev/null || true', `tc qdisc replace dev eth0 root ${tc.line}`);
  return lines.map(printable).join('\n');
}

/** The figures on the fresh seeds, with a column for each compared queue. */
export function figuresTable(tuning: Tuning): Table {
  const { objective, requirements, best, others } = tuning;
  const finalists = [best, ...others];
  const figure = (measure: TunedMeasure, estimate: Verdict['measures'][string] | undefined): string => {
    const unit = unitOf(tuning, measure);
    return `${formatEstimate(estimate, unit)} ${estimate?.mean === null ? '' : unit.name}`.trim();
  };
  const required = requirements.map((requirement, index) => [
    requirement.path,
    describeBound(tuning, index),
    ...finalists.map(({ checks }) => {
      const { estimate, slack } = checks[index];
      return `${figure(requirement, estimate)}${slack === null || slack < 0 ? ', missed' : ''}`;
    }),
  ]);
  return {
    columns: ['measure', 'aim', ...finalists.map(({ queue }) => queue ?? 'result')],
    labelColumns: 2,
    rows: [
      [objective.path, objective.aim, ...finalists.map(({ measures }) => figure(objective, measures[objective.path]))],
      ...required,
    ],
  };
}

function* sweepNotes({ best, requirements }: Tuning): Generator<string> {
  yield 'The objective is the mean over the points of the sweep. A requirement must hold at every point.';
  for (const [index, { params }] of best.checks.entries()) {
    yield `${requirements[index].path} is given for its worst point, ${describeSettings(params)}.`;
  }
}

function* otherNotes({ best, others, rejected }: Tuning): Generator<string> {
  if (best.flaw !== undefined) yield `These figures cannot be trusted: ${best.flaw}.`;
  else if (!best.met && best.checks.every(({ slack }) => slack !== null && slack >= 0)) {
    yield 'These settings pass on the fresh seeds, but failed on those of the search.';
  }
  for (const { settings } of rejected) yield `${describeSettings(settings)} led, but failed on the fresh seeds.`;
  for (const { queue, settings, flaw } of others) {
    const found = Object.keys(settings).length > 0 ? `has ${describeSettings(settings)}` : 'was run as written';
    yield `${queue} ${found}${flaw === undefined ? '' : `, and ${flaw}`}.`;
  }
}

/** How the figures were got, a sentence or two each. */
export function notesOf(tuning: Tuning, isSwept: boolean): string[] {
  const { tried, seeds, runCount } = tuning;
  return [
    `${plural(tried.length, 'combination')} tried on ${describeSeeds(seeds.search)}; ${plural(runCount, 'run')} in all. ` +
      `The figures are from the fresh ${describeSeeds(seeds.fresh)}: the mean ± half of its 95% interval.`,
    ...(isSwept ? sweepNotes(tuning) : []),
    ...otherNotes(tuning),
  ].map(printable);
}

export function warningsOfTuning({ warnings, best }: Tuning): string[] {
  const { tc } = best;
  if (!tc?.warnings.length) return [...warnings];
  return [
    ...warnings,
    `No tc command is printed, since it could give other figures than these. The nearest qdisc is "${tc.line}".`,
    ...tc.warnings.map((warning) => `The tc line: ${warning.replace(/^tc \S+: /, '')}`),
  ];
}
