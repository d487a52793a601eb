import { dropTail, seededRandom } from '@aqm/core';
import { loadScenario, loadTuningProblem } from '@aqm/scenario';
import { expect, test, vi } from 'vitest';
import { fuzzRuns, fuzzSeed, picker } from '../../../test/support/fuzz.js';
import { damaged, errorOf, texts } from './slips.js';

const CLEAN = `duration: 10s
bottleneck:
  rate: 10Mbps
  delay: 20ms
flows:
  - name: web
    type: tcp
    count: 4
  - { name: calls, type: voice, start: [0s, 1s] }
compare:
  fifo: { type: droptail, limit: 100p }
  cake: { tc: 'cake bandwidth 9mbit' }
sweep:
  flows.web.start: [1s, 2s]
`;

test.each([
  ['count: 4', 'count:4', '8:11: a space is missing after the colon: change "count:4" to "count: 4"'],
  ['count: 4', 'count = 4', '8:10: a key takes a colon and a space: change "count = 4" to "count: 4"'],
  ['- name', '-name', '6:4: a space is missing after the dash: change "-name:" to "- name:"'],
  ['- name: ', '-name:', '6:4: a space is missing after the dash and the colon: change "-name:web" to "- name: web"'],
  ['calls,', 'calls', '9:18: a comma is missing: change "calls type:" to "calls, type:"'],
  ["9mbit'", '9mbit', "12:36: a closing quote is missing: change `9mbit }` to `9mbit' }`"],
  ['100p }', '100p', '11:38: a "}" is missing: change "100p" to "100p }"'],
  ['  rate', '   rate', '3:1: this line has 1 space too many: start it with 2 spaces'],
  ['    count', '  count', '8:1: this line has 2 spaces too few: start it with 4 spaces'],
  ['10Mbps\n ', '10Mbps,', '3:1: a line holds one key: move "delay:" to a new line'],
  ['[0s, 1s]', '(0s, 1s)', '9:40: a list needs square brackets: change "start: (0s, 1s) }" to "start: [0s, 1s] }"'],
  ['[0s, 1s]', '0s, 1s', '9:40: a list needs square brackets: change "start: 0s, 1s }" to "start: [0s, 1s] }"'],
  ['10s', '10s\nname: RED: why', "2:7: this text needs quotes: change `name: RED: why` to `name: 'RED: why'`"],
  [
    'count: 4',
    'count: 4\n    name: b\n    type: tcp',
    '9:3: an entry of a list starts with a dash: change "    name:" to "  - name:"',
  ],
  // With a second fault.
  ['calls, type: voice', 'calls type: voise', '9:18: a comma is missing: change "calls type:" to "calls, type:"'],
  [/ delay([^]*)100p }/, 'delay$1100p', '4:1: this line has 1 space too few: start it with 2 spaces'],
  // No slip.
  ['count', 'cuont', '8:5: flows[0].cuont: unknown key. Did you mean "count"?'],
  [/^ +/gm, '', expect.stringContaining('this is not YAML, here or just above. Write "key: value"')],
])('%j written as %j gets its line, and what to type', (usual, wrong, message) => {
  const text = CLEAN.replace(usual, wrong);
  for (const each of [text, text.replaceAll('\n', '\r\n')]) expect(errorOf(each).slice(2)).toEqual(message);
});

test('a slip that is made throughout is named at each line', () => {
  const lines = errorOf(CLEAN.replaceAll(': ', ' = ')).split('\n');
  expect(lines.map((line) => Number(line.split(':')[1]))).toEqual([1, 3, 4, 6, 7, 8, 9, 11, 12, 14]);
});

test('a wrong value starts no search', () => {
  const create = vi.fn(dropTail);
  const text = `${CLEAN.replace('droptail', 'counted')}  compare.fifo.limit:\n    - 1p\n    - 2p\n    - 3`;
  const load = (each: string) => loadScenario(each, { plugins: [{ type: 'counted', create }] });
  load(`${text}p`);
  const forValid = create.mock.calls.splice(0).length;
  expect(() => load(text)).toThrow('3 needs a unit');
  expect(create.mock.calls.length).toBeLessThan(forValid);
});

test('a misspelt word, a missing unit or a wrong number is never blamed on a slip', { tags: 'slow' }, () => {
  const pick = picker(seededRandom(fuzzSeed));
  const MISTAKES = [
    [/\b[a-z]{4,}(?="?:)/g, (key: string) => `${key}x`],
    [/(?<=type"?: "?)\w+/g, (type: string) => `${type}x`],
    [/(?<=: "?\d+)(ms|s|p|Mbps)\b/g, () => ''],
    [/(?<=: "?)\d/g, (digit: string) => `-${digit}`],
  ] as const;
  const errors = Array.from({ length: fuzzRuns(60) }, (_, index) => {
    const [text, [pattern, change]] = [pick(texts), MISTAKES[index % MISTAKES.length]];
    const { 0: word, index: at } = pick([...text.matchAll(pattern)]);
    return errorOf(text.slice(0, at) + change(word) + text.slice(at + word.length))?.split('\n') ?? [];
  }).flat();
  expect(errors.length).toBeGreaterThan(40);
  // Only an error of meaning starts with a path.
  expect(errors.filter((error) => !/^s:\d+:\d+: [a-z]\w*(: |[.[])/i.test(error))).toEqual([]);
});

test('a slip is named for a tuning too', () => {
  const tune = 'tune:\n  search: { compare.fifo.limit: [2p 50p] }\n  minimize: queues.bottleneck.delay.mean';
  expect(() => loadTuningProblem(CLEAN + tune)).toThrow('16:36: a comma is missing');
});

test('errors come in the order of their lines', () => {
  const text = `${CLEAN.replace('duration: 10s', 'tint: blue').replace('100p', '100').replace('20ms', '20')}duration: 9`;
  expect(errorOf(text).match(/^s:\d+/gm)).toEqual(['s:1', 's:4', 's:11', 's:15']);
});

test(
  'of seeded slips in the examples, 97% get the right line and advice, and none gets jargon',
  { tags: 'slow', timeout: fuzzRuns(120_000) },
  async ({ annotate }) => {
    const all = damaged(fuzzRuns(105), fuzzSeed);
    const wrong = all.filter(({ hasRightLine, hasRightAdvice }) => !hasRightLine || !hasRightAdvice);
    const count = (key: string) => all.filter((slip) => slip[key]).length;
    await annotate(`Of ${all.length}: ${count('hasRightLine')} right lines, ${count('hasRightAdvice')} mended`);
    expect(all.filter(({ hasJargon }) => hasJargon)).toEqual([]);
    expect(wrong.length / all.length, JSON.stringify(wrong, null, 1)).toBeLessThanOrEqual(0.03);
  },
);
