/** What a number measures. A `share` is from 0 to 1, and a `count` is of anything but packets, or is an index. */
export type Quantity = 'time' | 'rate' | 'share' | 'packets' | 'count';

/** A number that a run reports. */
export interface MeasureRow {
  /** It stands in `queues.NAME`, in `groups.NAME` or in `system`. */
  readonly scope: 'queues' | 'groups' | 'system';
  /** The rest of its path. A `*` stands for a name or a number, here and in the label. */
  readonly leaf: string;
  readonly label: string;
  readonly quantity: Quantity;
  /** It reads too well if packets never arrive, or transfers never end, since it leaves those out. */
  readonly omits?: 'packets' | 'transfers';
  /** A run leaves it out when it is zero. */
  readonly zeroIfAbsent?: boolean;
}

type Row = Omit<MeasureRow, 'scope'>;

function row(leaf: string, label: string, quantity: Quantity, more: Partial<Row> = {}): Row {
  return { leaf, label, quantity, ...more };
}

function spread(leaf: string, label: string, more: Partial<Row>): Row[] {
  return ['mean', 'p50', 'p95', 'p99', 'max'].map((part) => row(`${leaf}.${part}`, `${part} ${label}`, 'time', more));
}

function measures(): MeasureRow[] {
  const ofArrived = { omits: 'packets' } as const;
  const tally = (prefix: string, suffix: string): Row[] => [
    row(`${prefix}arrivals`, `arrivals${suffix}`, 'packets'),
    row(`${prefix}drops`, `drops${suffix}`, 'packets', ofArrived),
    row(`${prefix}lossRate`, `loss${suffix}`, 'share', ofArrived),
  ];
  const shares = [
    row('goodputBps', 'goodput', 'rate'),
    row('active.goodputBps', 'goodput while active', 'rate'),
    row('active.seconds', 'time active', 'time'),
    row('fairness', 'Jain’s fairness', 'count'),
  ];
  const queues = [
    ...tally('', ''),
    row('departures', 'departures', 'packets'),
    row('dropsByReason.*', 'drops for the reason *', 'packets', { zeroIfAbsent: true }),
    row('marks', 'marked', 'packets'),
    row('markRate', 'ECN marks', 'share'),
    row('linkLosses', 'lost on the wire', 'packets'),
    row('utilization', 'utilization', 'share'),
    row('throughputBps', 'throughput', 'rate'),
    row('meanQueuePackets', 'mean length', 'packets'),
    row('active.utilization', 'utilization while active', 'share'),
    row('active.meanQueuePackets', 'mean length while active', 'packets'),
    row('stdQueuePackets', 'standard deviation of the length', 'packets'),
    row('maxQueuePackets', 'max length', 'packets'),
    ...spread('delay', 'wait', ofArrived),
    ...tally('modem.', ' in the modem'),
    ...spread('modem.delay', 'wait in the modem', ofArrived),
    ...tally('classes.*.', ' of class *'),
    row('classes.*.byteLossRate', 'loss of class *, in bytes', 'share', ofArrived),
    row('classes.*.bound', 'bound of class *', 'share'),
    row('classes.*.throughputBps', 'throughput of class *', 'rate'),
    row('classes.*.active.throughputBps', 'throughput of class * while active', 'rate'),
    row('classes.*.promisedBps', 'rate promised to class *', 'rate'),
    row('classes.*.ceilBps', 'ceiling of class *', 'rate'),
    row('classes.*.departures', 'departures of class *', 'packets'),
    row('classes.*.marks', 'marked of class *', 'packets'),
    row('classes.*.dropsByReason.*', 'drops of class * for the reason *', 'packets', { zeroIfAbsent: true }),
    ...spread('classes.*.delay', 'wait of class *', ofArrived),
    ...tally('precedences.*.', ' of precedence *'),
  ];
  const groups = [
    row('flowCount', 'flows', 'count'),
    row('sentPackets', 'sent', 'packets'),
    row('sentBytes', 'bytes sent', 'count'),
    row('deliveredPackets', 'delivered', 'packets'),
    row('lostPackets', 'lost', 'packets', ofArrived),
    row('underWayPackets', 'not arrived at the end', 'packets'),
    row('strandedPackets', 'stranded', 'packets'),
    row('lossRate', 'loss', 'share', ofArrived),
    row('conditionalLossRate', 'loss after a loss', 'share', ofArrived),
    row('reorderedPackets', 'arrived out of order', 'packets'),
    row('reorderRate', 'reordered', 'share'),
    row('duplicatePackets', 'duplicates', 'packets'),
    ...shares,
    ...spread('delay', 'delay', ofArrived),
    row('queueingDelay', 'mean wait on the way', 'time', ofArrived),
    row('accessWait', 'wait at own access link', 'time'),
    row('jitter', 'jitter', 'time', ofArrived),
    row('delayVariation', 'mean delay variation', 'time', ofArrived),
    row('tcp.retransmissions', 'retransmissions', 'packets'),
    row('tcp.spuriousRetransmissions', 'spurious retransmissions', 'packets'),
    row('tcp.timeouts', 'timeouts', 'count'),
    ...spread('completion', 'completion', { omits: 'transfers' }),
    row('completion.count', 'completed', 'count', { zeroIfAbsent: true }),
    row('completion.meanBytes', 'mean bytes of a transfer', 'count'),
    ...spread('completion.slowdown', 'slowdown', { omits: 'transfers', quantity: 'count' }),
    ...spread('completion.bySize.*', 'completion, *', { omits: 'transfers' }),
    row('completion.bySize.*.count', 'completed, *', 'count', { zeroIfAbsent: true }),
    ...spread('completion.bySize.*.slowdown', 'slowdown, *', { omits: 'transfers', quantity: 'count' }),
    row('completion.unfinished', 'unfinished', 'count', { zeroIfAbsent: true }),
    row('completion.unfinishedAge.mean', 'mean age of the unfinished', 'time'),
    row('completion.unfinishedAge.max', 'max age of the unfinished', 'time'),
    ...spread('rtt', 'round trip', ofArrived),
    row('rtt.count', 'replies', 'packets'),
    row('rtt.lossRate', 'loss', 'share', ofArrived),
    row('voice.rFactor', 'R-factor', 'count'),
    row('voice.mos', 'call quality, MOS', 'count'),
    row('video.frames', 'frames', 'count'),
    row('video.decodable', 'decodable frames', 'share'),
    ...spread('video.frameDelay', 'frame delay', ofArrived),
    row('video.freezes', 'freezes', 'count'),
    row('video.frozen', 'time frozen', 'share'),
    row('video.bitrateBps', 'video bit rate', 'rate'),
  ];
  const system = [...shares, row('asi', 'Application Satisfaction Index', 'count')];
  return Object.entries({ queues, groups, system }).flatMap(([scope, rows]) =>
    rows.map((each) => ({ scope: scope as MeasureRow['scope'], ...each })),
  );
}

/** Every number of a run's result. */
export const MEASURES: readonly MeasureRow[] = /* @__PURE__ */ measures();

/** The row for a path such as `queues.bottleneck.classes.1.lossRate`, with the path's names in its label. */
export function measureAt(path: string): MeasureRow | undefined {
  const [scope, ...steps] = path.split('.');
  let found: MeasureRow | undefined;
  for (const measure of MEASURES) {
    if (measure.scope !== scope) continue;
    // The name before the leaf may hold dots, so the longest leaf that ends the path is meant.
    const leaf = measure.leaf.split('.');
    const end = steps.slice(scope === 'system' ? 0 : 1).slice(-leaf.length);
    const fits = leaf.every((step, index) => (step === '*' ? index in end : step === end[index]));
    if (!fits || leaf.length <= (found?.leaf.split('.').length ?? 0)) continue;
    const names = end.filter((_, index) => leaf[index] === '*');
    found = { ...measure, label: measure.label.replaceAll('*', () => names.shift() as string) };
  }
  return found;
}
