// Köhler, Menth and Vicari, "Analytic Performance Evaluation of the RED Algorithm for QoS in TCP/IP Networks",
// University of Würzburg, report 259, 2000. Equation and algorithm numbers in this package are that paper's.
import { checkChoice, checkNumber, InputError, OptionError } from '@aqm/core';
import { CHANCE, tabulateLoss, type LossFunction, type LossOptions } from './loss.js';
import { checkWeight, MANY_LOSSES } from './rules.js';

/** How losses in one round are met: `tahoe` always restarts, `reno` halves after just one, `sack` always halves. */
export type Variant = 'tahoe' | 'reno' | 'sack';

/** Connections that are alike. */
export interface Kind {
  /** A whole number of at least 1; default 1. */
  readonly count?: number;
  /** Default: the model's. */
  readonly wMax?: number;
  /** Default: the model's. */
  readonly variant?: Variant;
  /** The chance of losing a packet on the way to the queue. From 0 to 1; default 0. */
  readonly pathLoss?: number;
  /** What the queue drops of this kind, as in WRED. Default: the model's. */
  readonly loss?: number | LossFunction;
}

export interface ModelOptions extends LossOptions {
  /** A number of identical connections, or a list of kinds. Default 3, or 1 when `loss` is a number. */
  readonly connections?: number | readonly Kind[];
  /** The largest window in packets. A whole number of at least 1; default 6. */
  readonly wMax?: number;
  /** Default `reno`, the paper's. */
  readonly variant?: Variant;
  /** The weight of one round's queue in the average. Above 0 and at most 1; default 0.5. */
  readonly weight?: number;
}

export interface ResolvedKind {
  readonly count: number;
  readonly wMax: number;
  /** The most losses in a round that halve the window rather than restart it. */
  readonly repairs: number;
  /** The chance of loss, by average queue. */
  readonly loss: Float64Array;
}

export interface Model {
  readonly kinds: readonly ResolvedKind[];
  readonly connections: number;
  /** The sum of the largest windows, which bounds the queue and its average. */
  readonly packets: number;
  readonly weight: number;
}

const REPAIRS: Readonly<Record<Variant, number>> = { tahoe: 0, reno: 1, sack: MANY_LOSSES };
const VARIANTS: readonly Variant[] = ['tahoe', 'reno', 'sack'];
const MAX_KINDS: number = 32;
const MAX_PACKETS: number = 200_000;

export function resolveModel(options: ModelOptions): Model {
  const wMax = checkCount('wMax', options.wMax ?? 6);
  const variant = checkChoice('variant', options.variant ?? 'reno', VARIANTS);
  const kinds = listKinds(options).map((kind, index) => {
    const name = `connections[${index}]`;
    if (typeof kind !== 'object' || kind === null) throw new OptionError(name, 'an object', kind);
    return {
      name,
      count: checkCount(`${name}.count`, kind.count ?? 1),
      wMax: checkCount(`${name}.wMax`, kind.wMax ?? wMax),
      repairs: REPAIRS[checkChoice(`${name}.variant`, kind.variant ?? variant, VARIANTS)],
      pathLoss: checkNumber(`${name}.pathLoss`, kind.pathLoss ?? 0, CHANCE),
      loss: kind.loss,
    };
  });
  const packets = kinds.reduce((sum, kind) => sum + kind.count * kind.wMax, 0);
  if (packets > MAX_PACKETS) {
    throw new InputError(
      `the model is too large: its windows add up to ${packets} packets a round, and the limit is ${MAX_PACKETS}`,
    );
  }
  const sharedLoss = tabulateLoss(options, packets);
  return {
    kinds: kinds.map(({ name, count, wMax, repairs, pathLoss, loss }) => {
      const inQueue = loss === undefined ? sharedLoss : tabulateLoss({ loss }, packets, `${name}.loss`);
      return { count, wMax, repairs, loss: inQueue.map((chance) => chance + pathLoss * (1 - chance)) };
    }),
    connections: kinds.reduce((sum, kind) => sum + kind.count, 0),
    packets,
    weight: checkWeight(options.weight),
  };
}

function listKinds({ connections, loss }: ModelOptions): readonly Kind[] {
  if (!Array.isArray(connections)) {
    return [{ count: checkCount('connections', connections ?? (typeof loss === 'number' ? 1 : 3)) }];
  }
  if (connections.length >= 1 && connections.length <= MAX_KINDS) return connections as readonly Kind[];
  throw new OptionError('connections', `a list of 1 to ${MAX_KINDS} kinds`, connections.length);
}

export function checkCount(option: string, value: unknown): number {
  return checkNumber(option, value, { min: 1, integer: true });
}
