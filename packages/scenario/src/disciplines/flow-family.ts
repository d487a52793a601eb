import { cake, cobalt, RTT_PRESETS, type CakeOptions } from '@aqm/cake';
import { LINUX_PRIOMAP } from '@aqm/core';
import { choke, fq, sfb, sfq } from '@aqm/fq';
import { fqPie } from '@aqm/pie';
import { derived, withFacts } from '../schema/facts.js';
import { either, flag, isWord, list, optional, word, type Shape } from '../schema/parts.js';
import { fraction, number, packets, period, rate, size, sizeOrZero, time } from '../schema/units.js';
import { ceThreshold, codelTimes, delayTraits, ecn, inTurn, pieOptions, target } from './delay-family.js';
import { withPolicy } from './policies.js';
import { curve, hardDrop, redTraits } from './red-family.js';
import { FIFO, type DisciplineRow, type DisciplineTraits, type Label, type Options } from './row.js';

function flowLimit(usual: number): Shape {
  return { flowLimit: optional(packets, 'The most packets that one flow may have waiting.', usual) };
}

/** CAKE's kinds of isolation, and the hosts that each tells apart. */
const HOSTS: Readonly<Record<string, readonly Label[]>> = {
  'triple-isolate': ['sender', 'receiver'],
  'dual-srchost': ['sender'],
  'dual-dsthost': ['receiver'],
  flows: [],
  hosts: ['sender', 'receiver'],
  srchost: ['sender'],
  dsthost: ['receiver'],
  flowblind: [],
};

function cakeOptions(): Shape {
  const presets = Object.keys(RTT_PRESETS);
  const rtt = withFacts(either(isWord, word(presets), period), { kind: 'time' });
  const tins = ['besteffort', 'diffserv3', 'diffserv4', 'diffserv8', 'precedence'];
  return {
    bandwidth: optional(rate, "The rate to which the queue holds its traffic. The link's own rate holds too."),
    rtt: optional(rtt, `The round trip to expect: a time, or ${presets.join(', ')}.`, 0.1),
    ...target(derived('a twentieth of rtt')),
    diffserv: optional(word(tins), 'The tins, into which packets are sorted by DSCP.', 'diffserv3'),
    isolation: optional(word(Object.keys(HOSTS)), 'What shares the link equally.', 'triple-isolate'),
    ackFilter: optional(word(['off', 'on', 'aggressive']), 'Drop ACKs that later ones make needless.', 'off'),
    ingress: optional(flag, 'A dropped packet uses up bandwidth too, as on a download.', false),
    overhead: optional(
      number({ min: -100, max: 1000 }, { B: 1 }),
      "The bytes added to each packet's size: tc's overhead less 14.",
      0,
    ),
    mpu: optional(sizeOrZero, 'The least that a packet counts for.', 0),
    framing: optional(word(['atm', 'ptm']), 'Counts the cells of ADSL or the coding of VDSL2.'),
    ...ecn(true),
    eagerStart: optional(flag, "A queue's first drop comes at once, as in a Linux CAKE just set up.", false),
    quantum: optional(size, 'What a flow may send in a round.', derived('300B to 1514B, by the bandwidth')),
    mtu: optional(size, 'A full packet, by which a low bandwidth lengthens the target.', 1514),
  };
}

/** Only an overflow raises the probability of BLUE's drops. */
function cobaltTraits(options: Options): DisciplineTraits {
  return { ...delayTraits(options), overflowReasons: ['early'] };
}

/** The queues that tell flows apart, and COBALT, which is a part of one of them. */
export const FLOW_FAMILY: Readonly<Record<string, DisciplineRow>> = {
  cake: withPolicy({
    summary: 'CAKE: COBALT for each flow, equal shares for hosts, Diffserv tins and a shaper.',
    options: cakeOptions,
    create: cake,
    traits: (options) => ({
      ...cobaltTraits(options),
      // It lengthens its target by itself where packets are slow.
      delayTarget: undefined,
      reads: [
        ...(options.diffserv === 'besteffort' ? [] : (['class', 'dscp'] as const)),
        ...HOSTS[options.isolation as string],
      ],
      isolatesFlows: options.isolation !== 'flowblind',
      filtersAcks: options.ackFilter !== 'off',
    }),
    shaper: (options) => {
      const { bandwidth, overhead, mpu, framing, ingress } = options as Partial<CakeOptions>;
      return bandwidth === undefined ? undefined : { rate: bandwidth, overhead, mpu, framing, chargesDrops: ingress };
    },
  }),
  cobalt: withPolicy({
    summary: "CAKE's dropper on one queue: CoDel, with BLUE for floods.",
    options: () => ({
      ...codelTimes(),
      ...ecn(true),
      increment: optional(fraction, "What an overflow adds to BLUE's probability.", 1 / 256),
      decrement: optional(fraction, 'What is taken off it while the queue is empty.', 1 / 4096),
    }),
    create: cobalt,
    traits: cobaltTraits,
  }),
  'fq-pie': withPolicy({
    summary: 'A PIE queue for each flow, served in turn.',
    options: () => ({ ...pieOptions(), ...inTurn() }),
    create: fqPie,
    traits: (options) => ({ ...delayTraits(options), isolatesFlows: true }),
  }),
  sfq: {
    summary: 'Stochastic Fairness Queueing: flows served in turn; the longest loses.',
    options: () => ({
      ...inTurn(),
      ...flowLimit(127),
      activeFlows: optional(number(), 'The most queues that may hold packets at once.', 128),
      headDrop: optional(flag, "Drop or mark a flow's oldest packet instead of its newest.", false),
      minTh: optional(sizeOrZero, 'Adds RED for each flow, which begins at this average.', derived('a third of maxTh')),
      maxTh: optional(size, 'The average from which RED chooses every packet.', derived('three times minTh')),
      maxP: optional(fraction, "RED's probability at maxTh.", 0.02),
      weight: optional(fraction, "The weight of each sample in RED's average.", 1 / 64),
      ecn: optional(flag, 'Mark capable packets that RED chooses.', false),
      hardDrop: optional(flag, 'With ecn, drop even capable packets from maxTh on.', false),
    }),
    create: sfq,
    traits: (options) => ({
      ...((options.minTh ?? options.maxTh) === undefined ? FIFO : redTraits(options)),
      isolatesFlows: true,
    }),
  },
  fq: {
    summary: "Linux's FQ without its pacing: flows served in turn, new ones first.",
    options: () => ({
      ...inTurn(3028),
      ...flowLimit(100),
      initialQuantum: optional(sizeOrZero, 'What a flow may send in its first turn.', 15_140),
      refillDelay: optional(time, 'A flow that was idle for longer comes back with a quantum.', 0.04),
      ...ceThreshold(),
      priomap: optional(list(number()), "The band, 0 to 2, for each of Linux's 16 priorities.", LINUX_PRIOMAP),
      weights: optional(list(number()), 'The bytes that each band may send in its turn.', [589_824, 196_608, 65_536]),
    }),
    create: fq,
    traits: (options) => {
      const marks = options.ceThreshold !== undefined;
      return { reads: ['class', 'dscp'], marks, dropsEarly: marks, isolatesFlows: true };
    },
  },
  choke: {
    summary: 'CHOKe: RED that also drops an arrival with a random waiting packet of its flow.',
    options: () => ({ ...curve(), ...hardDrop() }),
    create: choke,
    traits: (options) => ({ ...redTraits(options), isolatesFlows: true }),
  },
  sfb: {
    summary: 'Stochastic Fair Blue: one queue, with a drop probability for each flow.',
    options: () => ({
      ...flowLimit(25),
      flowTarget: optional(packets, 'The packets of one flow from which its probability rises.', 20),
      increment: optional(fraction, 'What an arrival above flowTarget adds to the probability.', 33 / 65_535),
      decrement: optional(fraction, 'What an arrival that finds none of its flow takes off.', 3 / 65_535),
      penaltyRate: optional(number(), 'Packets a second for all flows whose probability is 1.', 10),
      penaltyBurst: optional(number(), 'The burst that they are allowed, in packets.', 20),
      rehash: optional(time, 'The time between changes of the hash, or 0 for never.', 600),
      warmup: optional(time, 'How long the next bins learn before a change.', 60),
      ...ecn(true),
    }),
    create: sfb,
    traits: (options) => ({ ...redTraits(options), isolatesFlows: true }),
  },
};
