import {
  checkBoolean,
  checkChoice,
  checkNumber,
  randomOf,
  type Framing,
  type IpPacket,
  type PolicyOptions,
  type QueueOptions,
  type Random,
} from '@aqm/core';
import { DIFFSERV, type Diffserv, type TinPlan } from './diffserv.js';

/** The round trip, in seconds, that each of tc's words stands for. */
export const RTT_PRESETS = {
  datacentre: 0.0001,
  lan: 0.001,
  metro: 0.01,
  regional: 0.03,
  internet: 0.1,
  oceanic: 0.3,
  satellite: 1,
  interplanetary: 1000,
} as const;

export type RttPreset = keyof typeof RTT_PRESETS;

export type Isolation =
  'triple-isolate' | 'dual-srchost' | 'dual-dsthost' | 'flows' | 'hosts' | 'srchost' | 'dsthost' | 'flowblind';

export interface CakeOptions<P extends IpPacket = IpPacket> extends QueueOptions<P>, PolicyOptions<P>, Framing {
  /**
   * The bits a second at which you serve the queue. The tins' shares are parts of it, and a low one lengthens the
   * target. The queue itself never holds a packet back. Default none: the tins then share by weight.
   */
  readonly bandwidth?: number;
  /** The longest usual round trip, in seconds above 0 or as a preset. Default 0.1. */
  readonly rtt?: number | RttPreset;
  /** The standing delay that is tolerated, in seconds, above 0. Default a twentieth of `rtt`. */
  readonly target?: number;
  /** How packets are sorted into tins. Default `diffserv3`. */
  readonly diffserv?: Diffserv;
  /** What gets a queue of its own, and which hosts share equally. Default `triple-isolate`. */
  readonly isolation?: Isolation;
  /** Drops waiting ACKs that later ones make needless: `on` keeps one of those, `aggressive` none. Default `off`. */
  readonly ackFilter?: 'off' | 'on' | 'aggressive';
  /** The queue sits after the link, so a dropped packet has used its share too. Default false. */
  readonly ingress?: boolean;
  /** Marks packets that can carry ECN instead of dropping them for delay. Default true. */
  readonly ecn?: boolean;
  /** Each queue signals at once the first time that it is late, as in a Linux CAKE that is newly set up. Default false. */
  readonly eagerStart?: boolean;
  /** The bytes that a flow may send in each round, above 0. Default 300 to 1,514, by the tin's bandwidth; 1 for tasks. */
  readonly quantum?: number;
  /** The size of a full packet, above 0. Default 1,514. */
  readonly mtu?: number;
  /** Default a generator seeded from `Math.random`. */
  readonly random?: Random;
}

export interface IsolationRule {
  /** Packets with one key share a queue. */
  readonly keyOf: (packet: IpPacket) => number;
  readonly bySource?: boolean;
  readonly byDestination?: boolean;
}

export const flowOf = (packet: IpPacket): number => (packet.flow ?? 0) | 0;
export const sourceOf = (packet: IpPacket): number => (packet.source ?? 0) | 0;
export const destinationOf = (packet: IpPacket): number => (packet.destination ?? 0) | 0;

const ISOLATION: Readonly<Record<Isolation, IsolationRule>> = {
  'triple-isolate': { keyOf: flowOf, bySource: true, byDestination: true },
  'dual-srchost': { keyOf: flowOf, bySource: true },
  'dual-dsthost': { keyOf: flowOf, byDestination: true },
  flows: { keyOf: flowOf },
  hosts: { keyOf: (packet) => Math.imul(sourceOf(packet), 0x85ebca6b) ^ destinationOf(packet) },
  srchost: { keyOf: sourceOf },
  dsthost: { keyOf: destinationOf },
  flowblind: { keyOf: () => 0 },
};

/** The options, checked and with their defaults. */
export interface CakeSettings extends Framing {
  /** Infinity without one. */
  readonly bandwidth: number;
  readonly rtt: number;
  readonly target: number;
  readonly tins: readonly TinPlan[];
  readonly isolation: IsolationRule;
  readonly ackFilter: 'off' | 'on' | 'aggressive';
  readonly ingress: boolean;
  readonly eagerStart: boolean;
  readonly ecn: boolean | undefined;
  readonly quantum: number | undefined;
  readonly mtu: number;
  readonly random: Random;
}

function choose<T>(option: string, key: unknown, table: Readonly<Record<string, T>>): T {
  return table[checkChoice(option, key, Object.keys(table))];
}

export function settingsOf<P extends IpPacket>(options: CakeOptions<P>): CakeSettings {
  const { rtt: given = 'internet', quantum, framing } = options;
  const rtt = typeof given === 'string' ? choose('rtt', given, RTT_PRESETS) : checkNumber('rtt', given, { above: 0 });
  return {
    bandwidth: checkNumber('bandwidth', options.bandwidth ?? Infinity, { above: 0, unbounded: true }),
    rtt,
    target: checkNumber('target', options.target ?? rtt / 20, { above: 0 }),
    tins: choose('diffserv', options.diffserv ?? 'diffserv3', DIFFSERV)(),
    isolation: choose('isolation', options.isolation ?? 'triple-isolate', ISOLATION),
    ackFilter: checkChoice('ackFilter', options.ackFilter ?? 'off', ['off', 'on', 'aggressive']),
    ingress: checkBoolean('ingress', options.ingress ?? false),
    eagerStart: checkBoolean('eagerStart', options.eagerStart ?? false),
    ecn: options.ecn,
    quantum: quantum === undefined ? undefined : checkNumber('quantum', quantum, { above: 0 }),
    mtu: checkNumber('mtu', options.mtu ?? 1514, { above: 0 }),
    overhead: checkNumber('overhead', options.overhead ?? 0),
    mpu: checkNumber('mpu', options.mpu ?? 0, { min: 0 }),
    framing: framing === undefined ? undefined : checkChoice('framing', framing, ['atm', 'ptm'] as const),
    random: randomOf(options.random),
  };
}
