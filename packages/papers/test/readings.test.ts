import { loadScenario } from '@aqm/scenario';
import { describe, expect, it } from 'vitest';
import { planOf, readingsOf } from '../src/readings.js';
import { detailOf, select } from '../src/samples.js';

const scenario = ({ delay, maxP }) => `duration: 3s
seeds: 2
bottleneck: { rate: 2Mbps, delay: ${delay}ms }
flows: [{ name: ftp, type: tcp, start: [0s, 1s] }]
compare:
  fifo: &fifo { type: droptail, limit: 30p }
  red: { <<: *fifo, type: red, weight: 0.1, maxP: ${maxP} }
sweep: { flows.ftp.count: [2, 4] }
`;
const paper = {
  readings: {
    steep: { name: 'a steep curve', values: { maxP: 0.5 } },
    plain: { name: 'a long path', values: { delay: 40 } },
    chosen: { name: 'a short path', values: { delay: 5, maxP: 0.1 } },
    same: { name: 'the long path again', values: { delay: 40, other: true } },
  },
  unjudged: ['aside'],
  scenarios: (_, values) => ({ main: scenario(values), aside: scenario(values).replace('3s', '2s') }),
};

describe("a paper's readings", () => {
  const plan = planOf(paper, {});
  const loaded = plan.files.map(({ text }) => loadScenario(text));

  it('run only what they change, and only where a claim rests on it', () => {
    expect(plan.files.map(({ file }, index) => [file, loaded[index].runCount])).toEqual([
      ['main.yaml', 8],
      ['aside.yaml', 8],
      ['main.plain.yaml', 8],
      ['main.steep.yaml', 4],
    ]);
  });

  it('each get the results that their whole scenario would give', () => {
    const results = plan.resultsByReading(loaded.map((each) => each.runAll()));
    readingsOf(paper).forEach(({ values }, index) => {
      const [shared, whole] = [results[index].main, loadScenario(scenario(values)).runAll()];
      for (const queue of ['fifo', 'red']) {
        const params = { 'flows.ftp.count': 4 };
        expect(select(shared, queue)).toEqual(select(whole, queue));
        expect(detailOf(shared, queue, params).queues).toEqual(detailOf(whole, queue, params).queues);
      }
    });
    expect(select(results[2].main, 'red')).not.toEqual(select(results[0].main, 'red'));
  });
});
