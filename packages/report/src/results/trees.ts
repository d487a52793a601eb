import type { Estimate, Quantity } from '@aqm/metrics';
import type { RunResult, SummaryRow } from '@aqm/scenario';
import { formatEstimate, unitFor, type Unit } from '../numbers.js';
import { distinct, shorten } from '../plain.js';
import type { Table } from '../table.js';
import { describePoint, estimateInUse, type StudyResults } from './study.js';

const LONGEST_NAME: number = 28;

export interface ShownClass {
  readonly name: string;
  /** 0 at the top. */
  readonly depth: number;
  readonly isLeaf: boolean;
  /** Those that joined it with any seed. */
  readonly groups: readonly string[];
  /** A measure of the class, over the seeds. */
  estimate(leaf: string): Estimate | undefined;
}

/** The tree of one link under one compared queue. Each class comes before those below it. */
export interface ShownTree {
  readonly title: string;
  readonly classes: readonly ShownClass[];
  readonly omitted: number;
}

function classesOf(runs: readonly RunResult[], link: string, { measures }: SummaryRow): ShownClass[] {
  const all = new Map(runs.flatMap(({ queues }) => Object.entries(queues[link].classes ?? {})));
  const children = new Map<string | undefined, string[]>();
  for (const [name, { parent, throughputBps }] of all) {
    if (throughputBps === undefined) continue;
    if (!children.has(parent)) children.set(parent, []);
    children.get(parent)?.push(name);
  }
  const joined = (name: string): string[] =>
    runs.flatMap(({ queues }) => {
      const { groups = [], replies = [] } = queues[link].classes?.[name] ?? {};
      return [...groups, ...replies.map((group) => `replies of ${group}`)];
    });
  const below = (parent: string | undefined, depth: number): ShownClass[] =>
    (children.get(parent) ?? []).flatMap((name) => [
      {
        name,
        depth,
        isLeaf: !children.has(name),
        groups: distinct(joined(name)),
        estimate: (leaf: string) => estimateInUse(measures, `queues.${link}.classes.${name}`, leaf),
      },
      ...below(name, depth + 1),
    ]);
  return below(undefined, 0);
}

/** The trees at the first point of the sweep, each with its `most` busiest classes. */
export function treesOf({ summary, runs, swept }: StudyResults, most: number): ShownTree[] {
  const isFirst = ({ params }: Pick<RunResult, 'params'>): boolean =>
    describePoint(params, swept) === describePoint(summary[0].params, swept);
  return summary.filter(isFirst).flatMap((row) => {
    const own = runs.filter((run) => run.name === row.name && isFirst(run));
    return Object.keys(own[0]?.queues ?? {}).flatMap((link) => {
      const all = classesOf(own, link, row);
      const load = (each: ShownClass): number => each.estimate('arrivals')?.mean ?? 0;
      const busiest = new Set(all.toSorted((a, b) => load(b) - load(a)).slice(0, most));
      const classes = all.filter((each) => busiest.has(each));
      return all.length === 0 ? [] : { title: `${row.name} at ${link}`, classes, omitted: all.length - classes.length };
    });
  });
}

/** The unit that suits these measures of all the classes. */
export function classUnit(trees: readonly ShownTree[], quantity: Quantity, leaves: readonly string[]): Unit {
  const classes = trees.flatMap((tree) => tree.classes);
  return unitFor(
    quantity,
    classes.flatMap((each) => leaves.map((leaf) => each.estimate(leaf)?.mean ?? null)),
  );
}

/** Where each group went, and how each class fared against what it was promised. */
export function treesTable(trees: readonly ShownTree[]): Table | undefined {
  if (trees.length === 0) return undefined;
  const rate = classUnit(trees, 'rate', ['throughputBps', 'promisedBps']);
  const isActive = trees[0].classes.some((each) => each.estimate('active.throughputBps'));
  const time = classUnit(trees, 'time', ['delay.mean']);
  const measures: (readonly [leaf: string, label: string, unit: Unit])[] = [
    ['throughputBps', isActive ? 'rate while\nactive' : 'rate', rate],
    ['promisedBps', 'promised', rate],
    ['ceilBps', 'ceiling', rate],
    ['delay.mean', 'mean wait', time],
    ['lossRate', 'loss', unitFor('share', [])],
  ];
  const rowOf = (each: ShownClass): string[] => [
    '· '.repeat(each.depth) + shorten(each.name, LONGEST_NAME),
    shorten(each.groups.join(', '), LONGEST_NAME),
    ...measures.map(([leaf, , unit]) => formatEstimate(each.estimate(leaf), unit)),
  ];
  return {
    labelColumns: 2,
    columns: ['class', 'groups', ...measures.map(([, label, unit]) => `${label}\n(${unit.name})`)],
    rows: trees.flatMap(({ title, classes, omitted }) => [
      omitted > 0 ? `${title}: the busiest ${classes.length} of ${classes.length + omitted} classes` : title,
      ...classes.map(rowOf),
    ]),
  };
}
