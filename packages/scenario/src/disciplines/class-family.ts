import { brd, jobs, practQos } from '@aqm/brd';
import { priority } from '@aqm/core';
import { ncq } from '@aqm/sdp';
import { derived } from '../schema/facts.js';
import { either, flag, list, optional, required, word, type Shape } from '../schema/parts.js';
import { amount, fraction, number, period, rate, rateOrZero, sizeOrZero } from '../schema/units.js';
import { FIFO, type DisciplineRow, type DisciplineTraits } from './row.js';

function bounds(): Shape {
  return {
    lossBounds: required(list(fraction), 'The most that each class but the last should lose, such as [0.01, 0.1].'),
  };
}

function history(): Shape {
  const weights = optional(list(number()), 'The proportions of loss between classes.', derived('1 for each class'));
  return { ...bounds(), weights };
}

function isShare(value: unknown): boolean {
  return typeof value === 'number' ? value < 1 : typeof value === 'string' && value.endsWith('%');
}

function byClass(): DisciplineTraits {
  return { ...FIFO, reads: ['class'] };
}

export const CLASS_FAMILY: Readonly<Record<string, DisciplineRow>> = {
  priority: {
    summary: 'Strict priority by class.',
    options: () => ({
      classes: optional(number(), 'The number of classes. A packet of a higher class joins the last.', 3),
      classLimit: optional(amount, 'A buffer for each class. Without it they share one, with push-out.'),
      priomap: optional(list(number()), "The class for each of Linux's 16 priorities: sorts by DSCP as prio does."),
    }),
    create: priority,
    traits: ({ priomap }) => ({ ...FIFO, reads: priomap ? ['class', 'dscp'] : ['class'] }),
  },
  brd: {
    summary: 'Bounded Random Drop: a loss bound for each class in one FIFO.',
    options: () => ({
      ...bounds(),
      target: optional(period, 'The mean wait to hold. A controller of the delay then sets the total loss.'),
      ecn: optional(flag, 'With target, mark capable packets instead of dropping them.', false),
      rateLimits: optional(
        list(rateOrZero),
        'For each class but the last, the rate beyond which it counts as the next.',
      ),
      excess: optional(
        word(['demote', 'drop-first']),
        "Whether traffic beyond rateLimits counts as the next class's, or gets only what all classes leave.",
        'demote',
      ),
      alpha: optional(fraction, "The weight of the newest sample in each class's rate.", 0.125),
      interval: optional(period, 'The length of a sample.', derived('scales with the packet rate')),
      threshold: optional(
        either(isShare, fraction, amount),
        'The occupancy above which drops begin: an amount, or a share of the limit.',
        0.5,
      ),
      pushOut: optional(flag, 'Charge an overflow to a class that is below its target.', derived('true with target')),
      rate: optional(rate, 'The capacity.', derived("the link's")),
    }),
    create: brd,
    traits: ({ target, ecn, rateLimits, excess }) => ({
      ...byClass(),
      dropsEarly: true,
      marks: ecn === true,
      delayTarget: target as number | undefined,
      keepsBacklog: target === undefined,
      demotesAbove: excess === 'demote' ? (rateLimits as number[] | undefined) : undefined,
    }),
  },
  jobs: {
    summary: "JoBS, for loss only: pushes out by each class's loss history.",
    options: history,
    create: jobs,
    traits: byClass,
  },
  practqos: {
    summary: 'PractQoS, for loss only: JoBS with a history that resets.',
    options: () => ({
      ...history(),
      tolerance: optional(fraction, 'How near its proportions the history must be to reset.', 0.05),
    }),
    create: practQos,
    traits: byClass,
  },
  ncq: {
    summary: 'Non-Congestive Queuing: priority for small packets while they are few.',
    options: () => ({
      share: optional(fraction, 'The share of arrivals that may be favoured.', 0.05),
      shareOf: optional(word(['packets', 'bytes']), 'What the share counts.', 'packets'),
      smallSize: optional(sizeOrZero, 'The largest small packet.', 200),
      tinySize: optional(sizeOrZero, 'The largest tiny packet. Giving it makes this NCQ+.'),
      alpha: optional(fraction, "NCQ+: the margin on tiny packets' share that small ones leave free.", 0),
    }),
    create: ncq,
    traits: () => ({ ...FIFO, favoursSmall: true }),
  },
};
