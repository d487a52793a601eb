import { estimate, pairedDifference } from '@aqm/metrics';
import type { Results } from '@aqm/scenario';

const spread = (mean) => ({ mean, p50: mean, p95: 1.5 * mean, p99: 2 * mean, max: 3 * mean });
const steps = (valueAt) => Array.from({ length: 100 }, (_, step) => valueAt(step));
const distribution = (mean) => [0, 0.25, 0.5, 0.75, 0.99, 1].map((p) => ({ p, value: 2 * mean * p }));

function group(type, delay, goodputBps, more) {
  return {
    ...{ type, flowCount: 4, sentPackets: 1000, sentBytes: 1e6, deliveredPackets: 980, lostPackets: 20 },
    ...{ lossRate: 0.02, conditionalLossRate: 0.25, burstLengths: { 1: 12, 2: 2, 4: 1 }, goodputBps, fairness: 0.98 },
    ...{ delay: spread(delay), queueingDelay: delay - 0.02, jitter: 0.002, ...more },
  };
}

/** The first queue waits 60 ms and the second 30 ms; each seed after the first adds 1 ms, and 2 ms in the second. */
function run(name, rank, seed, params, point, groups) {
  const wait = (0.06 / (rank + 1)) * (point + 1) + 0.001 * (seed - 1) * (rank + 1);
  const bottleneck = {
    ...{ type: 'droptail', arrivals: 2000, departures: 1960, drops: 40, dropsByReason: { overflow: 40 }, marks: 0 },
    ...{ lossRate: 0.02, markRate: 0, linkLosses: 0, utilization: 0.95, throughputBps: 9.5e6, delay: spread(wait) },
    ...{ meanQueuePackets: 1000 * wait, stdQueuePackets: 5, maxQueuePackets: 100 },
  };
  const groupAt = (index) =>
    index === 0
      ? group('tcp', wait + 0.02, 9e6 - 1e5 * rank + 1e4 * (seed % 3), { tcp: { retransmissions: 20, timeouts: 0 } })
      : group('onoff', wait + 0.02, 240e3, {});
  return {
    ...{ name, seed, params, studied: 'bottleneck', warnings: [], queues: { bottleneck } },
    groups: Object.fromEntries(groups.map((each, index) => [each, groupAt(index)])),
    system: { goodputBps: 9.24e6, fairness: 0.5, asi: null },
  };
}

function detail({ queues, groups }, index) {
  const wait = queues.bottleneck.delay.mean;
  const series = {
    meanDelay: steps((step) => (step >= 40 && step < 50 ? null : wait * (1 + Math.sin(step / 4) / 2))),
    lossRate: steps(() => 0.02),
    delayDistribution: distribution(wait),
  };
  const rates = steps(() => 9.5e6);
  const bottleneck = {
    ...{ arrivals: steps(() => 20), meanQueuePackets: steps((step) => 1000 * wait + (step % 7)) },
    ...{ throughputBps: rates, capacityBps: steps(() => 1e7), ...series },
  };
  const groupDetail = ({ tcp }) => ({
    ...{ sentBps: rates, goodputBps: rates, ...series },
    ...(tcp && { windows: [steps((step) => 10 + (step % 10)), steps((step) => 8 + (step % 8))] }),
  });
  const details = Object.entries(groups).map(([name, each]) => [name, groupDetail(each)]);
  return { run: index, start: 0, step: 0.5, queues: { bottleneck }, groups: Object.fromEntries(details) };
}

function leaves(node, prefix = '') {
  return Object.entries(node).flatMap(([key, value]) => {
    if (value === null || typeof value === 'number') return [[prefix + key, value]];
    const nested = typeof value === 'object' && !['burstLengths', 'windowPmf', 'flows'].includes(key);
    return nested ? leaves(value, `${prefix}${key}.`) : [];
  });
}

function samples(runs) {
  const byPath = {};
  for (const { queues, groups, system } of runs) {
    for (const [path, value] of leaves({ queues, groups, system })) (byPath[path] ??= []).push(value);
  }
  return byPath;
}

const mapValues = (record, change) => Object.fromEntries(Object.entries(record).map(([k, v]) => [k, change(v, k)]));

/** Results with figures simple enough to work out by hand. `edit` may change each run before it is summarised. */
export function fixture({
  title = 'study',
  names = ['fifo', 'red'],
  groups = ['ftp', 'voice'],
  seeds = 1,
  points = [{}] as object[],
  edit = (run): unknown => run,
} = {}): Results {
  const [runs, summary, differences, details] = [[], [], [], []];
  points.forEach((params, point) => {
    let baseline;
    names.forEach((name, rank) => {
      const own = Array.from({ length: seeds }, (_, index) => run(name, rank, index + 1, params, point, groups));
      if (point < 4) details.push(detail(own[0], runs.length));
      own.forEach(edit);
      runs.push(...own);
      const values = samples(own);
      baseline ??= values;
      summary.push({ name, params, measures: mapValues(values, estimate) });
      const paired = (each, path) => pairedDifference(each, baseline[path] ?? each.map(() => null));
      if (rank > 0) differences.push({ name, baseline: names[0], params, measures: mapValues(values, paired) });
    });
  });
  const scenario = { name: title, text: `name: ${title}\nduration: 50s\n` };
  return { version: 1, aqmVersion: '1.2.3', scenario, runs, summary, differences, details };
}
