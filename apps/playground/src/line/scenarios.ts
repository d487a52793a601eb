// The scenarios of a line. A router shapes uploads before the line and downloads after it, so those have a link of their own.
import { parse, stringify } from 'yaml';
import { rateText, type PastedQueue } from '../rewrite.js';
import type { LinkTest } from '../work.js';
import { bufferOf, DIRECTIONS, FRAME_BYTES, idleOf, queueOf, rateOf, type Direction, type Line } from './line.js';

/** The share of its measured rate that a line is trusted to keep. */
export const TRUSTED: number = 0.95;

const ENDS: Readonly<Record<Direction, string>> = { upload: 'from: home, to: isp', download: 'from: isp, to: home' };
const PING: string = `type: ping, interval: 50ms, ${ENDS.upload}`;
const STUDIED: Readonly<Record<Direction, string>> = { upload: 'line', download: 'lan-reverse' };

type Queues = Readonly<Partial<Record<Direction, PastedQueue | 'compared'>>>;

function block(value: unknown, indent: number): string {
  return `\n${stringify(value, { lineWidth: 0 }).trimEnd()}`.replaceAll('\n', `\n${' '.repeat(indent)}`);
}

function noted(guess: string | false | undefined): string {
  return guess ? ` # guess: ${guess}` : '';
}

function milliseconds(seconds: number): string {
  return `${Number((1000 * seconds).toPrecision(3))}ms`;
}

function actsOnArrivals({ listing }: Line): boolean {
  return /\b(police|mirred)\b/.test(listing);
}

function links(line: Line, { upload, download }: Queues, share: number = 1): string {
  const [up, down] = DIRECTIONS.map((direction) => {
    const [{ rate, guess }, buffer] = [rateOf(line, direction), bufferOf(line, direction)];
    const kilobytes = Math.round(buffer.bytes / 1000);
    return {
      bps: rate,
      rate: `rate: ${rateText(share * rate, 3)}${noted(guess)}`,
      modem: `modem: { limit: ${kilobytes}kB }${noted(buffer.guess)}`,
      buffer: `queue: { tc: bfifo limit ${kilobytes}000 }${noted(buffer.guess)}`,
    };
  });
  const own = upload === 'compared' ? [] : [`queue:${upload ? block(upload, 6) : ' { tc: pfifo limit 1000 }'}`];
  return [
    'links:',
    '  - name: line',
    ...['from: router', 'to: isp', up.rate].map((each) => `    ${each}`),
    `    delay: ${milliseconds(idleOf(line) / 2)}${noted(line.idle === undefined && 'a usual round trip')}`,
    ...[...own, up.modem, "reverse: # downloads, with the provider's buffer"].map((each) => `    ${each}`),
    `      ${down.rate}`,
    // With no queue here, a policer on the upload's device acts on what arrives.
    `      ${!download && actsOnArrivals(line) ? down.modem : down.buffer}`,
    '  - name: lan',
    '    from: home',
    '    to: router',
    `    rate: ${rateText(Math.max(1e9, 2 * up.bps, 2 * down.bps), 1)}`,
    '    delay: 0.1ms',
    ...(download && download !== 'compared' ? [`    reverse:\n      queue:${block(download, 8)}`] : []),
  ].join('\n');
}

/** The flows of `aqm init --from`, between this scenario's nodes. Its pings go the way of the uploads. */
function measuredTraffic({ scenario }: LinkTest): string {
  const { duration, points, flows } = parse(scenario) as Record<string, unknown> & { flows: Record<string, unknown>[] };
  const upward = flows.find(({ type }) => type === 'ping')?.direction;
  const placed = flows.map(({ direction, ...flow }) => ({
    ...flow,
    ...(parse(`{ ${ENDS[direction === upward ? 'upload' : 'download']} }`) as object),
  }));
  return stringify({ duration, points, flows: placed }).trimEnd();
}

/** Three idle seconds, and then ten of each direction that anything is known of. */
function usualTraffic(line: Line): string {
  const isKnown = (direction: Direction): boolean =>
    (line[direction].device ?? line[direction].rate) !== undefined || actsOnArrivals(line);
  const known = DIRECTIONS.filter(isKnown);
  const flows = (known.length > 0 ? known : DIRECTIONS).map((direction, index) => {
    const [start, stop] = [3 + 12 * index, 13 + 12 * index];
    const lines = `
  - { name: ping during ${direction}s, ${PING}, start: ${start + 2}s, stop: ${stop}s }
  - { name: ${direction}s, type: tcp, count: 4, ${ENDS[direction]}, start: [${start}s, ${start}.1s], stop: ${stop}s }`;
    return { lines, stop };
  });
  return `duration: ${flows[flows.length - 1].stop}s
flows:
  - { name: ping when idle, ${PING}, stop: 3s }${flows.map(({ lines }) => lines).join('')}`;
}

/** The router as it is listed, under the traffic of its test or else under uploads and then downloads. */
export function lineScenario(line: Line, test?: LinkTest): string {
  const [upload, download] = DIRECTIONS.map((direction) => {
    const { device } = line[direction];
    return device && queueOf(line.listing, device);
  });
  const studied = upload || !download ? 'upload' : 'download';
  const traffic = test?.hasLoad ? 'the traffic of your test' : 'a ping, first alone and then beside four transfers';
  return `# Your router on its line, with ${traffic}. A setting marked "guess" was not measured.
name: Your line
stack: linux
ignoreWarnings: [few-losses, queue-elsewhere] # the round trip is what counts, and each direction has a queue
${test?.hasLoad ? measuredTraffic(test) : usualTraffic(line)}
${links(line, { upload, download, [studied]: 'compared' })}
study: ${STUDIED[studied]}
compare:
  pasted:${block(upload ?? download ?? { tc: 'pfifo limit 1000' }, 4)}
`;
}

/** For `aqm tune`: the highest rate of CAKE at which a ping gains little under load. The router's own CAKE keeps its options. */
export function searchScenario(line: Line, direction: Direction): string {
  const { device } = line[direction];
  const cake = device?.root === 'cake' ? queueOf(line.listing, device) : undefined;
  const rate = TRUSTED * rateOf(line, direction).rate;
  // A shaper that is barely too fast fills a buffer more slowly than a run lasts, so the range ends below the line.
  const top = 0.99 * rate * (device?.charge ?? 1);
  const queue = {
    ...(cake ?? { tc: 'cake' }),
    ...(direction === 'download' && { ingress: true }),
    bandwidth: rateText(rate / 2),
  };
  // Downloads are shaped after the line, which holds the worse the more of them the line has room for.
  const flows = direction === 'upload' ? 4 : Math.min(16, Math.max(4, Math.round(rate / 4e6)));
  // However it is shaped, a ping may wait on the line for a frame of each flow.
  const bound = idleOf(line) + 0.015 + (flows * 8 * FRAME_BYTES) / rate;
  const path = `links.${direction === 'upload' ? 'line' : 'lan.reverse'}.queue.bandwidth`;
  return `# The ${direction}'s shaper, on a line that has sunk to ${100 * TRUSTED}% of its rate. Search with aqm tune.
stack: linux
duration: 15s
warmup: 5s
ignoreWarnings: [shaper-above-line] # with its overhead, CAKE stays below the line
${links(line, { [direction]: queue }, TRUSTED)}
study: ${STUDIED[direction]}
flows:
  - { name: load, type: tcp, count: ${flows}, ${ENDS[direction]}, start: [0s, 1s] }
  - { name: ping, ${PING} }
tune:
  search: { ${path}: [${rateText(top / 2, 3)}, ${rateText(top, 3)}] }
  maximize: groups.load.goodputBps
  require: { groups.ping.rtt.p95: { atMost: ${milliseconds(bound)} } }
  tries: 8
`;
}
