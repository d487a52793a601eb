import { pairedDifference } from '@aqm/metrics';
import { around, check, type Bounds, type Check } from '../claim.js';
import type { Findings } from '../paper.js';
import { meanOf, type Reading } from '../samples.js';
import { because } from '../why.js';
import { BEND, slopes } from './grid-claims.js';
import { ratios } from './ratios.js';
import { forcedShare, loss, meanQueue, outShare, utilization } from './readings.js';
import { GENTLE_RENO, GENTLE_SACK, HALF_LINK, RENO, type LoadGrid, type ReadingSetting } from './readings.js';

export function causesOf(grid: LoadGrid): Findings['causes'] {
  const [lowest, highest] = [grid.rates[0], grid.rates[grid.rates.length - 1]];
  const onArrival = (what: string, setting: ReadingSetting, rate: number, read: Reading, bounds: Bounds): Check =>
    check(what, meanOf(grid.runs(setting, 'arrival', rate), read), bounds);
  const ratio = (what: string, setting: ReadingSetting, rate: number, read: Reading, bounds: Bounds): Check => ({
    ...ratios(grid, [setting], [rate], read, bounds)[0],
    what,
  });
  const forced = (setting: ReadingSetting, rate: number, bounds: Bounds): Check =>
    onArrival(`share of drops that are forced, ${setting.name}, ${rate} Mbit/s`, setting, rate, forcedShare, bounds);
  return {
    bursts: because(
      'Bursts of loss come from the average passing the end of the curve, where every out-of-profile arrival is dropped. ' +
        "With gentle WRED it never gets there, and RED's count spaces the drops of both strategies alike.",
      forced(RENO, HALF_LINK, { above: 0.5 }),
      forced(GENTLE_SACK, HALF_LINK, { below: 0.01 }),
    ),
    'doubled-queue': because(
      'With half of the traffic in profile, arrival drops need twice the probability of push-out. The average reaches ' +
        'that just at maxTh, where the gentle curve turns six times steeper and holds it. The queue doubles only when ' +
        'nearly all traffic is in profile, or with one count for both precedences.',
      onArrival('packets with arrival drops; maxTh is 45', GENTLE_RENO, HALF_LINK, meanQueue, around(45, 3)),
      ratio(`ratio at ${highest} Mbit/s`, GENTLE_RENO, highest, meanQueue, around(2, 0.5)),
    ),
    'more-loss': because(
      'It fails only at the ends, by a few percent, where the paper too calls the losses similar. At the lowest rates ' +
        'the average seldom passes maxTh, so the bursts that cause the extra loss are rare. At the highest, few packets can be lost in them.',
      forced(RENO, lowest, { below: 0.2 }),
      onArrival(`share of packets out of profile, ${highest} Mbit/s`, RENO, highest, outShare, { below: 0.2 }),
    ),
    bend: because(
      'Out-of-profile loss is all loss over the share of packets that are out of profile. On the chosen link of 10 ' +
        'Mbit/s that share collapses above 7 Mbit/s, which hides the bend. The loss of all traffic has it.',
      onArrival(`share out of profile, ${BEND} Mbit/s`, RENO, BEND, outShare, { above: 0.2 }),
      onArrival(`the same, ${highest} Mbit/s`, RENO, highest, outShare, { below: 0.15 }),
      check(
        'the criterion, on all loss',
        pairedDifference(slopes(grid, loss, lowest, BEND), slopes(grid, loss, BEND, highest)),
        { above: 0 },
      ),
    ),
    'order-turns': because(
      'The order does turn for the loss of all traffic. But arrival drops also slow the senders, so fewer of their ' +
        'packets are out of profile, and the loss falls on those few.',
      ratio('ratio of all loss', RENO, highest, loss, { below: 1 }),
      ratio('ratio of the share out of profile', RENO, highest, outShare, { below: 1 }),
    ),
    'least-throughput': because(
      'Where the least falls depends on the round trip and the reverse load, which the text does not give and Fig. 6 ' +
        "does not pin down. On a longer path with less reverse traffic it moves up near the paper's value.",
    ),
    throughput: because(
      'It holds with standard WRED. With gentle WRED there are no forced drops, so the queue never drains and the link stays full. ' +
        'With one count for both precedences the cost appears there too.',
      onArrival('utilization with gentle WRED and arrival drops', GENTLE_RENO, HALF_LINK, utilization, { above: 0.99 }),
    ),
    'slow-start': because(
      'Unknown. It holds with standard WRED. With gentle WRED, arrival drops lose fewer packets, as the paper says, but here not in bursts, so they bring fewer timeouts. ' +
        'Ruled out, as the readings and the tables of chosen values show: round trips of 15 to 85 ms, three reverse loads, the spacing, the ' +
        "count, the weight, the packet size, the least timeout, delayed ACKs and the receivers' links. " +
        'Only 15 ms with the heaviest reverse load brings more, by a few percent.',
      ratio('ratio of loss', GENTLE_RENO, HALF_LINK, loss, { below: 1 }),
    ),
    markers: because(
      'It holds with standard WRED, and with CAR. With a token bucket and gentle WRED, any effect is smaller than the ' +
        "interval of this experiment's few seeds.",
    ),
    victims: because(
      "In the full run every mean meets the criterion, but the effect is small beside the interval of this experiment's few seeds.",
    ),
  };
}
