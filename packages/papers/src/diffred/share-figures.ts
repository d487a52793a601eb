import type { Axis, Figure, Series } from '@aqm/report';
import type { Results } from '@aqm/scenario';
import { formatValue } from '../claim.js';
import type { Topic } from '../paper.js';
import { meanOf, point, select, studiedQueue, sweptValues, type Reading } from '../samples.js';
import { conditionalLoss, dropped, load, loss, millionsOfArrivals, relativeLoss, type Mix } from './readings.js';

const PUBLISHED: readonly string[] = ['RED', 'DiffRED', 'no subsampling'];
const ALL: readonly string[] = [...PUBLISHED, 'gentle', 'pushOut', 'gentle and pushOut'];

export function shareTopics(mixes: readonly Mix[]): Topic[] {
  const figure = (name: string, title: string, y: Axis, queues: readonly string[], read: Reading): Figure => ({
    name,
    title,
    x: { label: "voice's share of the load", zero: true },
    y,
    mark: 'line-points',
    series: queues.map((queue): Series => ({
      name: queue,
      points: mixes.map(({ share, of }) => point(share, meanOf(of(queue), read))),
    })),
  });
  const relative: Axis = { label: 'loss over the loss of all traffic', zero: false };
  const conditional: Axis = { label: 'conditional loss', ceiling: 1 };
  const references = [{ y: 1 }];
  const utilization: Axis = { label: 'utilization', min: 0.8, max: 1, zero: false };
  return [
    {
      heading: 'Consecutive losses of voice',
      text: 'The queues gentle, pushOut and their combination are options of DiffRED in aqm. They are not in the paper.',
      claims: ['rarer', 'hundredfold', 'grows', 'own-options'],
      figures: [
        figure(
          'fig-8',
          'Fig. 8: conditional loss of voice',
          { ...conditional, scale: 'log' },
          ALL,
          conditionalLoss('voice'),
        ),
      ],
    },
    {
      heading: 'Mean loss',
      claims: ['mean-loss', 'no-subsampling', 'just-above', 'red-bias'],
      figures: [
        {
          ...figure('fig-6', 'Fig. 6: relative loss of voice', relative, PUBLISHED, relativeLoss('voice')),
          references,
        },
        {
          ...figure('fig-7', 'Fig. 7: relative loss of web traffic', relative, PUBLISHED, relativeLoss('web')),
          references,
        },
      ],
    },
    {
      heading: 'Other traffic',
      claims: ['web-bursts', 'utilization', 'others'],
      figures: [
        figure('fig-9', 'Fig. 9: conditional loss of web traffic', conditional, PUBLISHED, conditionalLoss('web')),
        figure('utilization', 'Utilization', utilization, PUBLISHED, (run) => studiedQueue(run).utilization),
      ],
    },
    {
      heading: "Table I: the sources' load",
      claims: ['load', 'packets'],
      table: {
        columns: ['web, DNS and voice flows', 'load', 'million packets\nin 50,000 s'],
        rows: mixes.map(({ of }) => [
          Object.values(of('RED')[0].params).join(', '),
          ...[load, millionsOfArrivals].map((read) => formatValue(meanOf(of('RED'), read))),
        ]),
      },
    },
  ];
}

export function bufferTopic(results: Results): Topic {
  const [calls, limit] = ['flows.voice.count', 'bottleneck.queue.limit'];
  const readings = [loss('voice'), conditionalLoss('voice'), dropped('overflow'), dropped('forced')];
  return {
    heading: 'Where consecutive losses come from',
    text:
      'Not in the paper. Marks count only in early drops: a full buffer (overflow) and an average above the curve ' +
      '(forced) drop every packet.',
    table: {
      columns: ['buffer', 'queue', 'loss of voice', 'conditional loss', 'share of drops: overflow', 'forced'],
      labelColumns: 2,
      rows: sweptValues<number>(results, calls).flatMap((count) => [
        `Calls: ${count}`,
        ...sweptValues<string>(results, limit).flatMap((buffer) =>
          ['RED', 'DiffRED', 'gentle'].map((queue) => [
            buffer,
            queue,
            ...readings.map((read) =>
              formatValue(meanOf(select(results, queue, { [calls]: count, [limit]: buffer }), read)),
            ),
          ]),
        ),
      ]),
    },
  };
}
