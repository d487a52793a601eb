import { expect, test } from 'vitest';
import { loadScenario } from '../src/index.js';

const BASE =
  'duration: 1s\nbottleneck: { rate: 1Mbps, delay: 1ms, queue: { type: droptail, limit: 9p } }\nflows: [{ name: calls, type: voice }]\n';

test('a figure reaches the results, and makes no saved run stale', () => {
  const scenario = loadScenario(`${BASE}figure: { title: Mine, measures: [groups.calls.lossRate] }`);
  expect(scenario.runAll().figure).toEqual({ title: 'Mine', measures: ['groups.calls.lossRate'] });
  expect(scenario.identity(0)).toEqual(loadScenario(BASE).identity(0));
});

test.each([
  ['{ measures: [groups.call.lossRate] }', /:4:.*no "call".*calls/],
  ['{ measures: [groups.calls.delay] }', /:4:.*is not one number/],
  [`{ measures: [${new Array(7).fill('system.fairness')}] }`, /:4:.*\b6\b/],
  ['{ title: Mine }', /:4:.*measures/],
  ['{ measures: [system.fairness] }\nsweep: { figure.title: [a, b] }', /:5:.*cannot be swept/],
])('the figure %s is refused at its line', (figure, message) => {
  expect(() => loadScenario(`${BASE}figure: ${figure}`)).toThrow(message);
});
