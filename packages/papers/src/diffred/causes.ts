import type { Results } from '@aqm/scenario';
import { around, check, type Bounds, type Check } from '../claim.js';
import type { Findings } from '../paper.js';
import { meanOf, quotient, ratioOf, select, studiedQueue, type Reading, type Runs } from '../samples.js';
import { because } from '../why.js';
import { conditionalLoss, dropped, load, loss, millionsOfArrivals, relativeLoss, type Mix } from './readings.js';

/** Table I's mean bits and packets a second for one web, DNS and voice flow. */
const SOURCES = [
  { bps: (256e3 * 0.35) / 1.05, size: 560 },
  { bps: 32e3 / 2, size: 128 },
  { bps: 83.2e3 * 0.36, size: 208 },
] as const;

/** What a mix offers by arithmetic alone. */
function offered({ of }: Mix, read: (source: (typeof SOURCES)[number]) => number): number {
  return Object.values(of('RED')[0].groups).reduce(
    (sum, { flowCount }, kind) => sum + flowCount * read(SOURCES[kind]),
    0,
  );
}

const voicePackets: Reading = (run) => quotient(run.groups.voice.sentPackets, studiedQueue(run).arrivals);

export function causesOf(mixes: readonly Mix[], buffer: Results): Findings['causes'] {
  const [first, last] = [mixes[0], mixes[mixes.length - 1]];
  const at = (queue: string, calls: number, limit: string): Runs =>
    select(buffer, queue, { 'flows.voice.count': calls, 'bottleneck.queue.limit': limit });
  const roomy = (what: string, queue: string, calls: number, bounds: Bounds): Check =>
    check(what, ratioOf(at(queue, calls, '100p'), at('RED', calls, '100p'), conditionalLoss('voice')), bounds);
  const ratio = (what: string, { of }: Mix, queue: string, base: string, read: Reading, bounds: Bounds): Check =>
    check(what, ratioOf(of(queue), of(base), read), bounds);
  const overflows = check(
    'share of drops that are overflows, 13 calls',
    meanOf(at('DiffRED', 13, '21p'), dropped('overflow')),
    { above: 0.5 },
  );
  const simulated = (what: string, read: Reading, byArithmetic: (mix: Mix) => number): Check[] =>
    [first, last].map((mix) =>
      check(
        `${what} by arithmetic, ${mix.label}`,
        byArithmetic(mix),
        around(Number(meanOf(mix.of('RED'), read).mean), 0.03 * byArithmetic(mix)),
      ),
    );
  return {
    rarer: because(
      "The paper's buffer of 21 packets overflows, and an overflow ignores marks. With 100 packets it does not, and the gain is large.",
      overflows,
      roomy('ratio with 100 packets, 13 calls', 'DiffRED', 13, { below: 0.5 }),
    ),
    hundredfold: because(
      "Most drops are overflows of the paper's buffer, which ignore marks. A buffer of 100 packets gives about the " +
        "paper's factor up to 13 calls. With 32 calls the average passes maxTh, which ignores marks too, and it also takes the gentle curve.",
      overflows,
      roomy('ratio with 100 packets, 13 calls', 'DiffRED', 13, { below: 0.05 }),
      roomy('the same, 32 calls', 'DiffRED', 32, { above: 0.1 }),
      roomy('the same, 32 calls and gentle', 'gentle', 32, { below: 0.1 }),
    ),
    'mean-loss': because(
      "With one count for all packets, a −1 packet's doubled probability makes it liable to be dropped while unmarked " +
        'packets are still waiting their turn, so it takes more than a double share. That tells most when voice is scarce.',
      ratio(`ratio, ${first.label}`, first, 'DiffRED', 'RED', loss('voice'), { above: 1.25 }),
    ),
    'no-subsampling': because(
      'It holds while voice is scarce. At the largest shares most packets are voice, so the subsampled average takes nearly the samples that the other does.',
      ratio(`ratio, ${first.label}`, first, 'no subsampling', 'DiffRED', relativeLoss('voice'), { above: 1.1 }),
      check(`voice's share of packets, ${last.label}`, meanOf(last.of('RED'), voicePackets), { above: 0.6 }),
    ),
    load: because(
      "Table I's own rates do not give the stated load for the stated mixes. The simulated sources agree with that arithmetic.",
      ...simulated('load', load, (mix) => offered(mix, ({ bps }) => bps / 1.92e6)),
    ),
    packets: because(
      "Table I's own rates and sizes give far more packets for the mix with 32 calls. The simulated sources agree with that arithmetic.",
      ...simulated('millions', millionsOfArrivals, (mix) => offered(mix, ({ bps, size }) => (0.05 * bps) / (8 * size))),
    ),
  };
}
