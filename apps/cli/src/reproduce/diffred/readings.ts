import type { Results } from '@aqm/scenario';
import { quotient, select, studiedQueue, type Reading, type Runs } from '../samples.js';

const LINK_RATE: number = 1.92e6;

export function loss(group: string): Reading {
  return (run) => run.groups[group].lossRate;
}

export function conditionalLoss(group: string): Reading {
  return (run) => run.groups[group].conditionalLossRate;
}

/** Over the loss of all traffic. */
export function relativeLoss(group: string): Reading {
  return (run) => quotient(run.groups[group].lossRate, studiedQueue(run).lossRate);
}

/** What is offered over what the link can carry. */
export const load: Reading = (run) => {
  const groups = Object.values(run.groups);
  return (
    groups.reduce((sum, each) => sum + (each.goodputBps * each.sentPackets) / each.deliveredPackets, 0) / LINK_RATE
  );
};

/** One mix of flows in the scenario `share`. */
export interface Mix {
  /** Voice's share of the bytes offered. */
  readonly share: number;
  readonly label: string;
  readonly of: (queue: string) => Runs;
}

export function mixOf(results: Results, calls: number): Mix {
  const of = (queue: string): Runs => select(results, queue, { 'flows.voice.count': calls });
  const { voice, web, dns } = of('RED')[0].groups;
  const share = voice.sentBytes / (voice.sentBytes + web.sentBytes + dns.sentBytes);
  return { share, label: `share ${share.toFixed(2)}`, of };
}
