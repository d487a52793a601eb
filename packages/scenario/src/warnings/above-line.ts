import type { ModemResult } from '@aqm/sim';
import { shaperRate } from '../build/shaping.js';
import type { Way } from '../build/topology.js';
import { milliseconds, percent, rounded, type RunFindings, type WarningRow } from './row.js';

/** A modem is not taken to hold a queue while its mean wait is shorter than this, or than two packets take to send. */
const NOTABLE_WAIT = 0.001;
const FULL_FRAME_BITS = 8 * 1514;

/** Outages aside. That of a trace is not known here. */
function lowestRate({ rate, schedule = [], vary }: Way): number {
  const rates = vary?.rate ?? [rate, ...schedule.map((change) => change.rate)];
  return rates.reduce<number>((lowest, each) => (each ? Math.min(lowest, each) : lowest), Infinity);
}

function besideLine(way: Way): string {
  const [shaped, line] = [shaperRate(way), lowestRate(way)];
  return (
    `${rounded(shaped / 1e6)} Mbit/s, which is ${shaped > line ? 'above' : 'no less than'} the link's ` +
    `${way.schedule || way.vary ? 'lowest rate of ' : ''}${rounded(line / 1e6)} Mbit/s`
  );
}

/** A shaper is there to keep the queue out of the modem, which it does only below the line's rate. */
export const SHAPER_ABOVE_LINE: WarningRow = {
  code: 'shaper-above-line',
  summary: 'A shaper is set above the rate of a link with no modem, where a real line would queue in its modem.',
  advice: "Set the shaper below the line's rate, or give the link a modem.",
  *check({ layout }: RunFindings) {
    for (const way of layout.ways) {
      // netem's rate, the one bucket that serializes and saves nothing, stands for the line itself.
      const isLine = way.queue.link?.shapers.some(({ serializes, burst }) => serializes && burst === undefined);
      const shaped = shaperRate(way);
      if (way.modem || isLine || shaped === Infinity || shaped <= lowestRate(way)) continue;
      yield (
        `The shaper of ${way.name} is set to ${besideLine(way)}. If that link is a line behind a modem, the queue ` +
        "would move into the modem's buffer under load, and the real delay could be far longer. Set the shaper " +
        "below the line's rate, or simulate that buffer with modem: { limit: 300p }."
      );
    }
  },
};

function causeOf(way: Way): string {
  if (shaperRate(way) >= lowestRate(way)) return `Its shaper is set to ${besideLine(way)}: set it lower.`;
  if (way.trace) return 'Its shaper is faster than the trace at times: set it lower.';
  return 'More passes its shaper than the link can send: look at its bursts, its overhead, outages and unshaped traffic.';
}

function figuresOf({ delay, lossRate }: ModemResult): string {
  return `mean wait ${milliseconds(delay.mean ?? 0)}, ${percent(lossRate ?? 0)} lost`;
}

/** A FIFO of one packet is how a scenario says that the modem stands alone. */
function isNoQueue({ queue: { type, options } }: Way): boolean {
  return type === 'droptail' && (options as { limit?: number }).limit === 1;
}

export const QUEUE_IN_MODEM: WarningRow = {
  code: 'queue-in-modem',
  summary: 'Packets wait or are dropped in a modem, or the queue before it has no shaper.',
  advice: "Shape the queue to a little below the line's rate.",
  *check({ layout, result }: RunFindings) {
    for (const way of layout.ways) {
      if (!way.modem) continue;
      const { modem, throughputBps, utilization } = result.queues[way.name];
      if (!modem?.arrivals) continue;
      const packetTime = (FULL_FRAME_BITS * (utilization ?? 0)) / throughputBps || 0;
      if (shaperRate(way) === Infinity) {
        if (isNoQueue(way)) continue;
        yield (
          `The ${way.queue.type} queue of ${way.name} has no shaper to hold it back, so packets pass on and wait in ` +
          `the modem (${figuresOf(modem)}). To use the queue, shape it to a little below the line's rate.`
        );
      } else if (modem.drops > 0 || (modem.delay.mean ?? 0) > Math.max(NOTABLE_WAIT, 2 * packetTime))
        yield `The queue of ${way.name} has moved into the modem (${figuresOf(modem)}). ${causeOf(way)}`;
    }
  },
};
