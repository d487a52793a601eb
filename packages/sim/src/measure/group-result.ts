import { jainIndex, LossProcess, mos, ratio, rFactor, satisfactionIndex, type TimeBins } from '@aqm/metrics';
import type { FlowResult, GroupDetail, GroupResult, Measurements } from '../result.js';
import type { FlowMeter } from './flow-meter.js';
import type { GroupMeter } from './group-meter.js';
import { distributionOf, spreadOf } from './spread.js';

const LISTED_FLOWS = 20;

function total(flows: readonly FlowMeter[], value: (flow: FlowMeter) => number): number {
  return flows.reduce((sum, flow) => sum + value(flow), 0);
}

function goodputBps(flow: FlowMeter): number {
  return (8 * flow.goodBytes) / flow.group.span.seconds;
}

function flowResult(flow: FlowMeter): FlowResult {
  return {
    name: flow.name ?? '',
    sentPackets: flow.sent,
    lossRate: ratio(LossProcess.summarize([flow.losses]).lost, flow.sent),
    goodputBps: goodputBps(flow),
    meanDelay: ratio(flow.delay, flow.delivered),
  };
}

/** A call of which nothing arrives has no delay, and is judged on its loss alone. */
function voiceQuality(delay: number, lossRate: number | null): GroupResult['voice'] {
  const r = lossRate === null ? null : rFactor(delay, lossRate);
  return { rFactor: r, mos: r === null ? null : mos(r) };
}

export function groupResult(group: GroupMeter): GroupResult {
  const { spec, flows, delays, completions } = group;
  const sum = (value: (flow: FlowMeter) => number): number => total(flows, value);
  const losses = LossProcess.summarize(flows.map((flow) => flow.losses));
  const sentPackets = sum((flow) => flow.sent);
  const lossRate = ratio(losses.lost, sentPackets);
  const [waited, accessWait] = [sum((flow) => flow.waited), sum((flow) => flow.accessWait)];
  const [jitter, jitterSamples] = [sum((flow) => flow.jitter.sum), sum((flow) => flow.jitter.count)];
  const windowPmf = group.windows.distribution();
  const named = flows.filter((flow) => flow.name !== undefined).sort((a, b) => b.goodBytes - a.goodBytes);
  return {
    type: spec.type,
    flowCount: flows.length,
    sentPackets,
    sentBytes: group.sentBytes.total,
    deliveredPackets: delays.count,
    lostPackets: losses.lost,
    lossRate,
    conditionalLossRate: losses.conditionalLossRate,
    burstLengths: losses.burstLengths,
    goodputBps: (8 * group.goodBytes.total) / group.span.seconds,
    fairness: jainIndex(flows.map(goodputBps)),
    delay: spreadOf(delays),
    queueingDelay: ratio(waited, delays.count),
    accessWait: ratio(accessWait, sentPackets),
    jitter: ratio(jitter, jitterSamples),
    ...('tcp' in spec.traffic && { tcp: { ...group.tcp, ...(windowPmf && { windowPmf }) } }),
    ...(completions && { completion: { count: completions.count, ...spreadOf(completions) } }),
    ...(spec.speechPerPacket && { voice: voiceQuality((delays.mean ?? 0) + spec.speechPerPacket, lossRate) }),
    ...(named.length > 1 && { flows: named.slice(0, LISTED_FLOWS).map(flowResult) }),
  };
}

export function systemResult(groups: readonly GroupMeter[]): Measurements['system'] {
  const flows = groups.flatMap((group) => group.flows);
  const served = flows.filter((flow) => flow.delivered > 0);
  return {
    goodputBps: total(flows, goodputBps),
    fairness: jainIndex(flows.map(goodputBps)),
    asi: satisfactionIndex(
      served.map((flow) => ({ delay: flow.waited / flow.delivered, bytes: flow.goodBytes })),
      Math.max(0, ...groups.map((group) => group.longestWait)),
    ),
  };
}

export function groupDetail(group: GroupMeter): GroupDetail {
  const rates = (bytes: TimeBins): number[] => Array.from(bytes.sums, (sum) => (8 * sum) / bytes.step);
  return {
    sentBps: rates(group.sentBytes),
    goodputBps: rates(group.goodBytes),
    meanDelay: group.delaySums.over(group.deliveredPackets),
    lossRate: group.lostPackets.over(group.sentPackets),
    ...(group.windows.series.length > 0 && { windows: group.windows.series }),
    delayDistribution: distributionOf(group.delays),
  };
}
