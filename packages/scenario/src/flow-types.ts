import type { GroupSpec, Traffic } from '@aqm/sim';
import * as traffic from '@aqm/traffic';
import * as z from 'zod';
import { refuse } from './problem.js';
import { flag, mapping, optional, text, word, type Parsed, type Schema, type Shape } from './schema/parts.js';
import { distribution, schedule } from './schema/traffic.js';
import { fraction, number, packets, period, rate, rateOrZero, size, sizeOrZero, time } from './schema/units.js';

export interface FlowEnvironment {
  readonly open: (file: string) => traffic.InputFile;
  readonly warn: (message: string) => void;
}

export type Built = Traffic & Partial<Pick<GroupSpec, 'recordWindow' | 'speechPerPacket'>>;

export interface FlowType {
  readonly summary: string;
  readonly options: () => Shape;
  readonly build: (options: never, environment: FlowEnvironment) => Built;
}

function flowType<S extends Shape>(
  summary: string,
  options: () => S,
  build: (options: Parsed<S> & { ecn?: boolean }, environment: FlowEnvironment) => Built,
): FlowType {
  return { summary, options, build };
}

const paced = {
  rate: rateOrZero.describe('On the wire, for each flow.'),
  packetSize: size.describe('On the wire.'),
  schedule: optional(schedule({ rate: rateOrZero }), 'Changes of rate: [{ at: 10s, rate: 2Mbps }, …].'),
} satisfies Shape;

const jitter = optional(fraction, 'Spreads each gap uniformly by this share either way. Default 0.');

const bursts = {
  on: distribution(period).describe('A time, or { dist: exponential | pareto | constant, mean, shape }.'),
  off: distribution(time).describe('As for on.'),
} satisfies Shape;

const tcp = {
  variant: optional(word(traffic.TCP_VARIANTS), `One of ${traffic.TCP_VARIANTS.join(', ')}. Default newreno.`),
  packetSize: optional(size, 'On the wire; the payload is 40B less. Default 1500B.'),
  maxWindow: optional(packets, "The receiver's window in packets. Default unlimited."),
  initialWindow: optional(packets, 'Default 2.'),
  minRto: optional(period, 'Default 200ms.'),
  delayedAck: optional(flag, 'Acknowledge every second segment, or after 100ms. Default false.'),
  limitedTransmit: optional(flag, 'Default true.'),
  handshake: optional(flag, 'Spend a round trip on a SYN. Default true for transfers and web, else false.'),
} satisfies Shape;

const session = {
  ...tcp,
  size: distribution(size).describe('The bytes of the file or page: a size, or { dist, mean, shape }.'),
  gap: distribution(time).describe('From the end of one to the start of the next: a time, or { dist, mean, shape }.'),
  overlap: optional(flag, 'Count the gap from start to start instead. Default false.'),
} satisfies Shape;

const dscpClasses: Schema<Record<number, number>> = z.record(
  z.string().regex(/^([1-5]?\d|6[0-3])$/),
  number({ min: 0, max: 63, integer: true }),
  { error: (issue) => (issue.code === 'invalid_key' ? 'must be a DSCP from 0 to 63' : undefined) },
);

/** Every `type` of a group of flows. */
export const FLOW_TYPES: Readonly<Record<string, FlowType>> = {
  cbr: flowType(
    'Constant bit rate.',
    () => ({ ...paced, jitter }),
    (options) => ({ source: (flow) => traffic.cbr({ ...options, ...flow }) }),
  ),
  poisson: flowType(
    'Poisson arrivals.',
    () => paced,
    (options) => ({ source: (flow) => traffic.poisson({ ...options, ...flow }) }),
  ),
  onoff: flowType(
    'Bursts at a constant rate, with silences between them.',
    () => ({ ...paced, ...bursts, jitter }),
    (options) => ({ source: (flow) => traffic.onOff({ ...options, ...flow }) }),
  ),
  voice: flowType(
    'G.711 calls with silence suppression. The result has their R-factor and MOS.',
    () => ({
      rate: optional(rate, 'While talking. Default 80kbps.'),
      packetSize: optional(size, 'Default 200B.'),
      on: optional(bursts.on, 'Default pareto with mean 1s and shape 1.5.'),
      off: optional(bursts.off, 'Default pareto with mean 1.35s and shape 1.5.'),
      jitter,
    }),
    (options) => ({
      source: (flow) => traffic.voice({ ...options, ...flow }),
      speechPerPacket: (8 * (options.packetSize ?? traffic.G711.packetSize)) / (options.rate ?? traffic.G711.rate),
    }),
  ),
  sensor: flowType(
    'Small periodic readings, each sensor at a random phase.',
    () => ({ interval: optional(period, 'Default 50ms.'), packetSize: optional(size, 'Default 40B.') }),
    (options) => ({ source: (flow) => traffic.sensor({ ...options, ...flow }) }),
  ),
  video: flowType(
    'Synthetic MPEG-4 video, or the frames of a video trace.',
    () => ({
      rate: optional(rate, 'The mean rate of synthetic video. Give this or file.'),
      fps: optional(number({ above: 0, max: 1000 }), 'Of synthetic video. Default 25.'),
      file: optional(text, 'An Evalvid or frame/type/time/size trace.'),
      loop: optional(flag, 'Repeat the trace. Default false.'),
      packetSize: optional(size, 'The largest packet. Default 1000B.'),
      overhead: optional(sizeOrZero, 'Header bytes in each packet. Default 0B.'),
      paced: optional(flag, "Spread a frame's packets over the time to the next. Default false."),
    }),
    ({ rate, fps, file, loop, ...options }, { open, warn }) => {
      if (file === undefined) {
        if (rate === undefined) refuse([], 'needs a rate or a file');
        return {
          source: (flow) => traffic.video({ ...options, ...flow, frames: traffic.mpeg4Frames({ rate, fps, ...flow }) }),
        };
      }
      if (rate !== undefined || fps !== undefined) refuse(['file'], 'sets the rate and fps, so leave those out');
      const frames = traffic.readVideoTrace(open(file), { warn });
      return {
        source: (flow) => traffic.video({ ...options, ...flow, frames: loop ? traffic.loopFrames(frames) : frames }),
      };
    },
  ),
  trace: flowType(
    'Replays a pcap or pcapng capture, or a CSV trace.',
    () => ({
      file: text.describe('Relative to the scenario.'),
      classByDscp: optional(dscpClasses, 'The class for each DSCP, such as { 46: 0, 0: 1 }.'),
    }),
    ({ file, classByDscp }, { open, warn }) => ({
      source: ({ start, stop }) =>
        traffic.replay(traffic.readPacketTrace(open(file), { warn, classByDscp }), {
          start,
          onCutShort: () =>
            stop === Infinity && warn(`${file} goes on after the run ends: only its start was replayed.`),
        }),
    }),
  ),
  tcp: flowType(
    'One TCP connection for each flow, endless or of a fixed size.',
    () => ({
      ...tcp,
      size: optional(size, 'Bytes to transfer. Default unlimited.'),
      recordWindow: optional(flag, "Add the congestion window's distribution to the result. Default false."),
    }),
    (options) => ({
      tcp: (flow, path) => traffic.tcpStream({ ...options, ...flow }, path),
      recordWindow: options.recordWindow,
    }),
  ),
  'onoff-tcp': flowType(
    'A TCP connection whose application writes in bursts.',
    () => ({ ...tcp, ...bursts, rate: rate.describe('On the wire, while on.') }),
    (options) => ({
      tcp: (flow, path) => {
        const packetSize = options.packetSize ?? traffic.DEFAULT_SEGMENT_SIZE;
        return traffic.tcpStream(
          { ...options, ...flow, feed: traffic.onOff({ ...options, ...flow, packetSize }) },
          path,
        );
      },
    }),
  ),
  transfers: flowType(
    'Repeated file transfers, each on a new TCP connection.',
    () => session,
    (options) => ({ tcp: (flow, path) => traffic.tcpSession({ ...options, ...flow }, path) }),
  ),
  web: flowType(
    'HTTP/1.0 sessions: a page and then its objects, each on a new TCP connection.',
    () => ({
      ...session,
      objects: mapping({ count: distribution(number({ min: 0, max: 1e6 })), size: distribution(size) }).describe(
        '{ count, size }, each a constant or a distribution.',
      ),
      parallel: optional(number({ min: 1, max: 100, integer: true }), 'Connections open for a page. Default 4.'),
    }),
    (options) => ({ tcp: (flow, path) => traffic.tcpSession({ ...options, ...flow }, path) }),
  ),
};
