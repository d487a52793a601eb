import { suggest } from '@aqm/core';
import { isRecord, refuse, type Path, type Problem } from './problem.js';
import type { Params } from './results.js';
import { MISSING } from './schema/parts.js';

/** One key of `sweep`. Its paths move together, and each path may reach several places through `*`. */
interface Axis {
  readonly key: string;
  readonly paths: readonly { readonly name: string; readonly targets: readonly Path[] }[];
  /** For each step, a value for each path. */
  readonly steps: readonly (readonly unknown[])[];
}

export const UNSWEPT: readonly string[] = ['sweep', 'tune', 'seed', 'seeds', 'name', 'figure', 'ignoreWarnings'];

/** What a path calls an entry of `flows` or `links`, with the defaults of their names. */
export function entryName(entry: unknown, index: number): string {
  if (!isRecord(entry)) return String(index);
  const { name, type, from, to } = entry as Record<string, string | undefined>;
  return String(name ?? type ?? (from === undefined ? index : `${from}-${to}`));
}

function childrenOf(value: unknown): [name: string, step: string | number][] {
  if (Array.isArray(value)) return value.map((entry, index) => [entryName(entry, index), index]);
  return isRecord(value) ? Object.keys(value).map((key) => [key, key]) : [];
}

/** The last step of a path may be a key that the scenario leaves out. Names may hold dots. */
export function resolve(value: unknown, rest: string, place: Path): Path[] {
  const children = childrenOf(value);
  const [head] = rest.split('.', 1);
  const descend = (step: string | number, name: string): Path[] =>
    name === rest
      ? [[step]]
      : resolve((value as Record<string, unknown>)[step], rest.slice(name.length + 1), place).map((tail) => [
          step,
          ...tail,
        ]);

  if (head === '*' && children.length > 0) return children.flatMap(([, step]) => descend(step, head));
  const matches = children
    .filter(([name]) => `${rest}.`.startsWith(`${name}.`))
    .sort(([a], [b]) => b.length - a.length);
  if (matches.length > 0) return descend(matches[0][1], matches[0][0]);
  if (Array.isArray(value) && /^\d+$/.test(head) && Number(head) < value.length) return descend(Number(head), head);
  if (isRecord(value) && head === rest && head !== '__proto__') return [[head]];
  const names = children.map(([name]) => name);
  return refuse(place, `there is no "${head}" here. ${names.length > 0 ? suggest(head, names) : ''}`.trim());
}

/** Copies along the path, since YAML aliases share their objects. */
export function withValue(container: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const copy = (Array.isArray(container) ? [...(container as unknown[])] : { ...(container as object) }) as Record<
    PropertyKey,
    unknown
  >;
  copy[step] = withValue(copy[step], rest, value);
  return copy;
}

/** Every combination of a scenario's swept values, numbered with the last axis moving fastest. */
export class Sweep {
  readonly size: number;
  private readonly axes: readonly Axis[];

  /** With `compare`, a path into one of `replacedQueues` reaches each compared queue instead. */
  constructor(
    private readonly base: Record<string, unknown>,
    sweep: Readonly<Record<string, unknown[]>>,
    replacedQueues: readonly string[],
  ) {
    this.axes = Object.entries(sweep).map(([key, values]) => {
      const paths = key.split(',').map((written) => {
        const name = written.trim();
        if (UNSWEPT.includes(name.split('.')[0]) || name === 'compare')
          refuse(['sweep', key], `${name} cannot be swept`);
        const replaced = replacedQueues.find((queue) => `${name}.`.startsWith(`${queue}.`));
        if (replaced === name) refuse(['sweep', key], 'compare already replaces this queue');
        const reached = replaced ? `compare.*${name.slice(replaced.length)}` : name;
        return { name, targets: resolve(base, reached, ['sweep', key]) };
      });
      const steps = values.map((value, index) => {
        if (paths.length === 1) return [value];
        if (Array.isArray(value) && value.length === paths.length) return value as unknown[];
        return refuse(['sweep', key, index], `must be a list of ${paths.length} values, one for each path`);
      });
      return { key, paths, steps };
    });
    this.size = this.axes.reduce((size, axis) => size * axis.steps.length, 1);
  }

  /** Points that between them use every value of every axis. */
  coveringPoints(): number[] {
    let stride = this.size;
    const points = this.axes.flatMap((axis) => {
      stride /= axis.steps.length;
      return axis.steps.map((_, step) => step * stride);
    });
    return [...new Set([0, ...points])];
  }

  params(point: number): Params {
    return Object.fromEntries(this.choices(point).map(({ name, value }) => [name, value]));
  }

  /** The scenario as if the point's values had been written into it. */
  apply(point: number): unknown {
    let document: unknown = { ...this.base, sweep: undefined };
    for (const { targets, value } of this.choices(point)) {
      for (const target of targets) document = withValue(document, target, value);
    }
    return document;
  }

  /** Moves a problem with a swept value to where that value was written. */
  blame(point: number, problem: Problem): Problem {
    for (const { targets, written } of this.choices(point)) {
      const target = targets.find((path) => path.every((step, index) => String(step) === String(problem.path[index])));
      if (target === undefined) continue;
      const inner = problem.path.slice(target.length);
      const subject = inner.length > 0 || problem.message === MISSING ? problem.path.join('.') : '';
      return { path: written, message: `${subject} ${problem.message}`.trim() };
    }
    return problem;
  }

  private choices(point: number): { name: string; targets: readonly Path[]; value: unknown; written: Path }[] {
    let stride = this.size;
    return this.axes.flatMap(({ key, paths, steps }) => {
      stride /= steps.length;
      const step = Math.floor(point / stride) % steps.length;
      return paths.map((path, index) => ({ ...path, value: steps[step][index], written: ['sweep', key, step] }));
    });
  }
}
