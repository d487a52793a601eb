import { codel, fqCodel } from '@aqm/codel';
import { dualPi2, pie } from '@aqm/pie';
import { derived, type Default } from '../schema/facts.js';
import { flag, optional, word, type Shape } from '../schema/parts.js';
import { fraction, number, period, size, sizeOrZero, time } from '../schema/units.js';
import { withPolicy } from './policies.js';
import { FIFO, type DisciplineRow, type DisciplineTraits, type Options } from './row.js';

export function target(usual: Default): Shape {
  const help = 'The queueing delay to aim for. While packets wait longer, some are dropped or marked to slow senders.';
  return { target: optional(period, help, usual) };
}

export function ecn(usual: boolean): Shape {
  return { ecn: optional(flag, 'Mark capable packets instead of dropping them.', usual) };
}

export function inTurn(quantum: number = 1514): Shape {
  return {
    flows: optional(number(), 'The number of queues.', 1024),
    quantum: optional(size, 'What a flow may send in a round.', quantum),
  };
}

export function codelTimes(): Shape {
  return { ...target(0.005), interval: optional(period, 'How long the delay must stay above the target.', 0.1) };
}

export function ceThreshold(): Shape {
  return { ceThreshold: optional(time, 'Mark every capable packet that waited longer than this.') };
}

function codelOptions(marks: boolean): Shape {
  return {
    ...codelTimes(),
    ...ecn(marks),
    ...ceThreshold(),
    mtu: optional(sizeOrZero, 'No drop unless more than this waits behind.', derived('the largest frame')),
  };
}

function periodic(alpha: number, beta: number): Shape {
  return {
    ...target(0.015),
    tUpdate: optional(period, 'The time between updates of the probability.', 0.015),
    alpha: optional(number(), 'The gain on the distance from the target, per second.', alpha),
    beta: optional(number(), 'The gain on the growth of the delay, per second.', beta),
  };
}

export function pieOptions(): Shape {
  return {
    ...periodic(0.125, 1.25),
    maxBurst: optional(time, 'How long a burst is spared.', 0.15),
    ...ecn(false),
    ecnThreshold: optional(fraction, 'The probability from which capable packets are dropped too.', 0.1),
    meanPacketSize: optional(size, 'The size of a typical packet.', derived('the mean of the arrivals')),
    byteMode: optional(flag, 'Drop small packets less often.', false),
    estimator: optional(word(['timestamps', 'rate']), 'How delay is measured.', 'timestamps'),
    derandomize: optional(flag, 'Keep drops from bunching.', false),
    capIncrease: optional(flag, 'From 0.1 on, add at most 0.02 in an update.', false),
    boostAbove: optional(time, 'Add a further 0.02 while the delay is above this, as Linux does.'),
    rules: optional(word(['rfc', 'linux']), "Whose details to follow. A tc line has Linux's.", 'rfc'),
  };
}

export function delayTraits(options: Options): DisciplineTraits {
  const marks = options.ecn === true || options.ceThreshold !== undefined;
  return { ...FIFO, marks, dropsEarly: true, delayTarget: options.target as number };
}

export const DELAY_FAMILY: Readonly<Record<string, DisciplineRow>> = {
  codel: withPolicy({
    summary: 'Controlled Delay, RFC 8289.',
    options: () => codelOptions(false),
    create: codel,
    traits: delayTraits,
  }),
  'fq-codel': withPolicy({
    summary: 'A CoDel queue for each flow, served in turn, RFC 8290.',
    options: () => ({
      ...codelOptions(true),
      ...inTurn(),
      memoryLimit: optional(size, 'A limit in bytes beside limit.'),
      dropBatch: optional(number(), 'The most packets dropped at once when full.', 64),
      ceSelector: optional(number(), 'ceThreshold applies only to packets whose ToS byte has these bits.', 0),
      ceMask: optional(number(), 'The bits of that byte that are compared. 0 selects all packets.', 0),
    }),
    create: fqCodel,
    traits: (options) => ({
      ...delayTraits(options),
      // The two lowest bits of the byte are ECN's.
      reads: options.ceThreshold !== undefined && (options.ceMask as number) > 3 ? ['class', 'dscp'] : [],
      isolatesFlows: true,
    }),
  }),
  pie: withPolicy({
    summary: 'Proportional Integral controller Enhanced, RFC 8033.',
    options: pieOptions,
    create: pie,
    traits: delayTraits,
  }),
  dualpi2: {
    summary: 'Coupled low-latency and classic queues for L4S, RFC 9332.',
    options: () => ({
      ...periodic(0.15, 3),
      coupling: optional(number(), 'Low-latency marking over the base probability.', 2),
      stepThreshold: optional(time, 'The delay at which the low-latency queue marks.', 0.001),
      rampWidth: optional(time, 'The delay over which that marking rises from 0 to 1.', 0.0004),
      stepPackets: optional(number(), 'A step at this many packets instead.'),
      minStepBacklog: optional(number(), 'The packets that must wait behind one so marked.', 2),
      minBytes: optional(sizeOrZero, 'No coupled mark or drop with less than this waiting.', 0),
      classicShare: optional(fraction, "The classic queue's part of a contended link.", 0.0625),
      overload: optional(word(['drop', 'overflow']), 'What to do when marking is not enough.', 'drop'),
      anyEct: optional(flag, 'Treat ECT(0) as low-latency too.', false),
      derandomize: optional(flag, 'Space marks and drops evenly.', true),
      mtu: optional(
        sizeOrZero,
        'The room that any arrival needs under a limit in bytes.',
        derived('the largest frame'),
      ),
    }),
    create: dualPi2,
    traits: (options) => ({ ...delayTraits(options), marks: true, lowLatencyEct: options.anyEct ? [0, 1] : [1] }),
  },
};
