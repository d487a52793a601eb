import type { QuickForm } from './quick-form.js';
import { goodputRatio, group, link, totalGoodput, unranked, type Metric } from './measures.js';

export interface Test {
  /** Its scenario's name in `TEXTS`. */
  readonly name: string;
  readonly section: string;
  readonly title: string;
  readonly text: string;
  /** A name for each point of the scenario's sweep, if it has one. */
  readonly cases?: readonly string[];
  /** The first `HEADLINE_METRICS` make the summary. */
  readonly metrics: readonly Metric[];
  /** The groups that each get the graph of section 2.7. Left out, all flows share one. */
  readonly tradeOff?: readonly string[];
  /** The seconds of the first case to draw over time. */
  readonly timeline?: number;
  /** Charts the first metric against a number for each case. */
  readonly against?: { readonly label: string; readonly unit: string; readonly values: readonly number[] };
  /** Replaces `QUICK`. */
  readonly quick?: QuickForm;
}

export const HEADLINE_METRICS: number = 2;

export const QUICK: QuickForm = { seeds: 1, duration: '40s' };

export const TITLE: string = 'RFC 7928: AQM characterization';

export const SETUP: string =
  'Unless a test says otherwise, the link has 12 Mbit/s, a round trip of 100 ms and a buffer of 100 packets, which is ' +
  'its bandwidth-delay product. TCP is NewReno with SACK and 1,500 B packets, without ECN. Where flows are set ' +
  'against each other, each segment leaves up to 3 ms late at random, against phase effects. A wait is time in the ' +
  "queue. Jitter is RFC 5481's packet delay variation (PDV): a packet's delay less the least of its flow.";

const { wait, longWait, utilization, loss } = link();
const STEADY: readonly Metric[] = [wait, utilization, longWait, totalGoodput, loss];
const [bulk, udp, web, cbr, video, voice] = ['bulk', 'udp', 'web', 'cbr', 'video', 'voice'].map(group);
const [short, fixed, varied, down, up, control] = ['short', 'fixed', 'varied', 'down', 'up', 'control'].map(group);
const [a, b] = ['a', 'b'].map(group);
const [back, first, second] = [link('reverse', 'reverse '), link('first', 'first '), link('second', 'second ')];
const ROUND_TRIPS: readonly number[] = [5, 20, 100, 200, 560];

export const TESTS: readonly Test[] = [
  {
    name: 'single-sender',
    section: '5.1.1, 5.2',
    title: 'One sender',
    text: 'One endless flow, TCP-friendly or aggressive.',
    cases: ['NewReno', 'CUBIC'],
    metrics: STEADY,
  },
  {
    name: 'initial-window',
    section: '5.1.2',
    title: 'Initial windows',
    text: 'Short transfers of 50 packets, with an initial window (IW) of 3 or 10, beside one endless flow.',
    cases: ['IW 3', 'IW 10'],
    metrics: [short.completion, bulk.goodput, short.wait, short.loss, bulk.wait, bulk.loss],
    tradeOff: ['bulk', 'short'],
  },
  {
    name: 'unresponsive',
    section: '5.3',
    title: 'Unresponsive sender',
    text: 'UDP at 125% of the capacity. A fifth of it must be lost; the test is how long the rest waits.',
    metrics: [wait, loss, longWait, totalGoodput],
    timeline: Infinity,
  },
  {
    name: 'unresponsive-beside-tcp',
    section: '5.3',
    title: 'Unresponsive sender beside TCP',
    text: 'UDP at 75% of the capacity beside one endless flow.',
    metrics: [bulk.goodput, bulk.wait, bulk.loss, ...unranked(udp.goodput, udp.wait, udp.loss)],
    tradeOff: ['bulk', 'udp'],
  },
  {
    name: 'rtt-fairness',
    section: '6.2',
    title: 'Round-trip fairness',
    text: 'A flow with a fixed round trip of 100 ms (category I) beside one whose round trip is varied (category II).',
    cases: ROUND_TRIPS.map((milliseconds) => `${milliseconds} ms`),
    metrics: [
      goodputRatio('varied', 'fixed'),
      utilization,
      ...unranked(fixed.goodput, varied.goodput),
      fixed.loss,
      varied.loss,
    ],
    tradeOff: [],
    against: { label: 'round trip of the varied flow', unit: 'ms', values: ROUND_TRIPS },
  },
  {
    name: 'bursts',
    section: '7.2',
    title: 'Burst absorption',
    text:
      'Web pages of 50 objects over six connections with an initial window of 10, beside 1 Mbit/s of CBR. Cases II to ' +
      'IV add one endless flow, 4 Mbit/s of video that sends each frame as a burst, or both.',
    cases: ['I', 'II, bulk', 'III, video', 'IV, both'],
    metrics: [web.completion, cbr.wait, web.loss, cbr.jitter, cbr.loss, video.wait, video.loss, bulk.goodput],
    tradeOff: ['web', 'cbr', 'video', 'bulk'],
  },
  {
    name: 'congestion',
    section: '8.2.2 to 8.2.4',
    title: 'Levels of congestion',
    text:
      '7, 16 and 23 endless flows, for which the RFC projects losses of 0.1%, 0.5% and 1% under drop-tail. ' +
      'These receivers acknowledge every segment, which about doubles the loss.',
    cases: ['mild', 'medium', 'heavy'],
    metrics: [...STEADY, bulk.fairness],
  },
  {
    name: 'varying-congestion',
    section: '8.2.5',
    title: 'Varying congestion',
    text: '7, 16, 23 and again 7 endless flows, for 20 s each.',
    cases: ['whole run', 'mild', 'medium', 'heavy', 'mild again'],
    metrics: STEADY,
    timeline: Infinity,
    quick: { seeds: 1, sweep: { 'warmup, duration': [['20s', '100s']] } },
  },
  {
    name: 'capacity-slow',
    section: '8.2.6',
    title: 'Capacity varying slowly',
    text: 'Seven endless flows on 100, 10 and again 100 Mbit/s, for 20 s each. The buffer holds 833 packets.',
    cases: ['whole run', '100 Mbit/s', '10 Mbit/s', '100 Mbit/s again'],
    metrics: STEADY,
    timeline: Infinity,
    quick: { seeds: 1, sweep: { 'warmup, duration': [['20s', '80s']] } },
  },
  {
    name: 'capacity-fast',
    section: '8.2.6',
    title: 'Capacity varying quickly',
    text:
      'Seven endless flows on 100 and 10 Mbit/s by turns, for 100 ms each. The buffer holds 833 packets. A phase lasts ' +
      'one round trip, so what a fast phase delivers brings new packets in the slow one.',
    metrics: STEADY,
    timeline: 2,
    quick: { seeds: 1, duration: '30s', points: 500 },
  },
  {
    name: 'traffic-mix',
    section: '9.1',
    title: 'Traffic mix',
    text:
      'A call in both directions, six web sessions, 1 Mbit/s of CBR, video in 250 kB segments over TCP, and five ' +
      'endless flows. MOS rates the call from 1 to 4.5.',
    metrics: [
      ...[voice.mos, web.completion, voice.wait, voice.jitter, voice.loss],
      ...[cbr.loss, video.completion, bulk.goodput, utilization],
    ],
    tradeOff: ['voice', 'web', 'cbr', 'video', 'bulk'],
  },
  {
    name: 'bidirectional',
    section: '9.2',
    title: 'Traffic in both directions',
    text:
      'Mild congestion each way, with the discipline on the way down and drop-tail on the reverse path, at 12 or 3 Mbit/s. ' +
      'Control packets of 64 B go down beside the ACKs. ACKs bunch up behind data, which makes both directions bursty.',
    cases: ['symmetric', 'asymmetric'],
    metrics: [down.goodput, control.loss, wait, down.loss, up.goodput, back.wait, up.loss],
    tradeOff: ['down', 'up'],
  },
  {
    name: 'multi-aqm',
    section: '10.2',
    title: 'Two queues in a row',
    text: 'The discipline on a link of 6 Mbit/s and then on one of 12. Four flows (a) cross both, and four (b) only the second.',
    metrics: [
      a.wait,
      second.utilization,
      b.wait,
      ...unranked(a.goodput, b.goodput),
      first.wait,
      first.loss,
      second.loss,
    ],
    tradeOff: ['a', 'b'],
  },
];

export interface Omission {
  readonly section: string;
  readonly what: string;
  readonly why: string;
}

export const LEFT_OUT: readonly Omission[] = [
  { section: '5.4', what: 'Less-than-best-effort sender', why: 'The simulator has no LEDBAT. The test is optional.' },
  {
    section: '7.2, 9.1',
    what: 'Persistent web connections',
    why: 'Each object opens a new connection, six at a time, so pages take more round trips than in a browser.',
  },
  {
    section: '8.2.6',
    what: 'Figures for each 100 ms phase',
    why: 'A phase lasts one round trip. The report draws the wait over time instead.',
  },
  {
    section: '8.3',
    what: 'Stability analysis',
    why: 'It asks for an analysis of the control law, not for a scenario.',
  },
  {
    section: '9.1',
    what: "The video's adaptation",
    why: 'The simulator has no adaptive player: segments have one size.',
  },
  {
    section: '9.2, 10.2',
    what: 'The discipline in both directions, and unlike disciplines in a row',
    why: 'These optional variants need a choice of queues. Edit the scenario and give it to aqm run.',
  },
];
