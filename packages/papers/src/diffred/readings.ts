import type { GroupResult, Results, RunResult } from '@aqm/scenario';
import { quotient, select, studiedQueue, type Reading, type Runs } from '../samples.js';

const LINK_RATE: number = 1.92e6;
const PAPER_SECONDS: number = 50_000;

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

/** The share of drops that have this reason. */
export function dropped(reason: string): Reading {
  return (run) => quotient(studiedQueue(run).dropsByReason[reason] ?? 0, studiedQueue(run).drops);
}

function offeredBps({ goodputBps, sentPackets, deliveredPackets }: GroupResult): number {
  return (goodputBps * sentPackets) / deliveredPackets;
}

function total(run: RunResult, read: (group: GroupResult) => number): number {
  return Object.values(run.groups).reduce((sum, group) => sum + read(group), 0);
}

/** What is offered over what the link can carry. */
export const load: Reading = (run) => total(run, offeredBps) / LINK_RATE;

/** In a run as long as the paper's. */
export const millionsOfArrivals: Reading = (run) =>
  (total(run, (group) => (offeredBps(group) * group.sentPackets) / (8 * group.sentBytes)) * PAPER_SECONDS) / 1e6;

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
