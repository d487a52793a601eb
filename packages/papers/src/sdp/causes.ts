import type { Results } from '@aqm/scenario';
import { around, check } from '../claim.js';
import type { Findings } from '../paper.js';
import { quotient, type Reading } from '../samples.js';
import { because } from '../why.js';
import { fiveOf, utilization } from './cross-traffic.js';
import { byPayload, overFairPlay } from './fragmenting.js';
import { fairness, loss, RIVALS, smallOverBig, type Curves } from './readings.js';
import { PLAIN_RED, type Name } from './scenarios.js';

const smallPackets: Reading = (run) => quotient(run.groups.small.sentPackets, run.queues.bottleneck.arrivals);

export function causesOf(results: Readonly<Record<Name, Results>>): Findings['causes'] {
  const { scale, dumbbell } = fiveOf(results);
  const fewCalls = scale.where((count) => count === 40);
  const [tiny, medium] = byPayload(results['fixed-time']).values();
  const few = (curves: Curves): Curves => curves.where((x) => x === 10);
  const most = tiny.where((x) => x === 90);
  const [, mediumData] = byPayload(results['fixed-data']).values();
  const [wide] = byPayload(results['wide-window']).values();
  return {
    'few-calls': because(
      'Under this reading SDP drops no packet of a call, so no rival can deliver more. Scaling the draw or the decision gives NCQ+ its ' +
        "lead, but loses Fig. 11's level curve: no one reading gives both.",
      check("% of calls' packets lost under SDP", fewCalls.mean('SDP', loss('voice')), { below: 0.01 }),
    ),
    utilization: because(
      'With 36 or more endless flows the links are full under every queue, which leaves no utilization to gain. Goodput differs by about 1% at most.',
      ...['SDP', ...RIVALS].map((queue) =>
        check(`utilization under ${queue}`, scale.mean(queue, utilization), { above: 0.995 }),
      ),
    ),
    'plain-red': because(
      'Eq. 6 assumes that big packets are dropped as before. Under this reading they also take the drops that small ones ' +
        'escape, so TCP backs off more and the queue is a little shorter.',
      check("big FTP's loss over plain RED's", scale.ratio(PLAIN_RED, loss('big')), { above: 1 }),
    ),
    'many-sensors': because(
      'NCQ+ favours 5% of arrivals, which at 15 Mbit/s six sensors use up. So the paper had a faster link or another rule. ' +
        'With its 5% counted in bytes, or a share large enough for 36 sensors, NCQ+ serves them as SDP does, and then also beats SDP on call quality: its wins over NCQ+ are unproven.',
    ),
    satisfaction: because(
      'The index does rise, but it is made of delays and ignores loss. Small flows lose more under SDP than under byte ' +
        "mode, because they send so many packets that SDP's size threshold falls towards their size.",
      check("small flows' share of arrivals", dumbbell.mean('SDP', smallPackets), { above: 0.3 }),
      check('% that they lose under SDP', dumbbell.mean('SDP', loss('small')), { above: 0 }),
      check('under RED', dumbbell.mean('RED', loss('small')), { above: 0 }),
    ),
    'few-gain': because(
      'A sender of 100 B fragments gets about the same throughput as the others, and 29% of it is headers. The window is ' +
        'not the limit. With 500 B fragments a few senders do gain.',
      check("a small flow's throughput over a big one's", few(tiny).mean('SDP', smallOverBig), around(1, 0.2)),
      check('time with a window of 200 packets', overFairPlay(wide, 'small', 10), { above: 1 }),
      check('time with 500 B fragments', overFairPlay(mediumData, 'small', 10), { below: 1 }),
    ),
    'pays-less': because(
      'Under this reading SDP favours a minority of 500 B flows more than byte mode does. When it scales the draw or the decision, the claim holds at this round trip.',
      check("a small flow's throughput over a big one's, less that under RED", few(medium).lead('RED', smallOverBig), {
        above: 0,
      }),
    ),
    fairest: because(
      "When most packets carry 100 B, SDP's threshold falls to their size and they lose their protection, so a big flow " +
        "gets much more. Byte mode's scale is fixed, and keeps the two nearly equal.",
      check("a small flow's throughput over a big one's when 90% are small", most.mean('SDP', smallOverBig), {
        below: 0.7,
      }),
      check('under RED', most.mean('RED', smallOverBig), around(1, 0.3)),
    ),
    'few-small': because(
      "Even a tenth of the flows, at 100 B, send so many packets that SDP's threshold falls, and they get only about an " +
        'equal share. With 500 B the exception appears as the paper describes it.',
      check("small flows' share of arrivals", few(tiny).mean('SDP', smallPackets), { above: 0.3 }),
      check("Jain's index less RED's, 500 B", few(medium).lead('RED', fairness), { below: 0 }),
      check('small over big, 500 B', few(medium).mean('SDP', smallOverBig), { above: 1 }),
    ),
  };
}
