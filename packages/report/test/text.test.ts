import { formatResults, formatTable, resultsCsv } from '@aqm/report/text';
import { describe, expect, test } from 'vitest';
import { fixture } from './fixture.js';

const cells = (text, label) =>
  text
    .split('\n')
    .find((line) => line.includes(label))
    .trim()
    .split(/ {2,}/);
const counts = (length) => Array.from({ length }, (_, index) => ({ 'flows.ftp.count': index + 1 }));

describe('formatResults', () => {
  test('sets the queues side by side, in units that suit each measure', () => {
    const text = formatResults(fixture());
    expect(cells(text, 'fifo')).toEqual(['fifo', 'red']);
    expect(cells(text, 'mean wait')).toEqual(['mean wait (ms)', '60', '30']);
    expect(cells(text, 'goodput (Mbit/s)')).toEqual(['goodput (Mbit/s)', '9.01', '8.91']);
    expect(cells(text, 'goodput (kbit/s)')).toEqual(['goodput (kbit/s)', '240', '240']);
    expect(text).not.toMatch(/±|ECN|timeouts|class|MOS/);
  });

  test('gives intervals and paired differences', () => {
    // Waits of 60, 61, 62 and 30, 32, 34 ms; t(2) = 4.303, so half-intervals are 4.303 s / √3.
    const text = formatResults(fixture({ seeds: 3 }));
    expect(cells(text, 'mean wait')).toEqual(['mean wait (ms)', '61.0 ± 2.5', '32.0 ± 5.0']);
    expect(cells(text, 'bottleneck: mean wait')[1]).toBe('-29.0 ± 2.5*');
    expect(cells(text, 'bottleneck: loss')[1]).toBe('0');
  });

  test('shows a measure with no samples as a dash', () => {
    const edit = (run) => run.name === 'red' && (run.queues.bottleneck.delay.mean = null);
    expect(cells(formatResults(fixture({ edit })), 'mean wait')).toEqual(['mean wait (ms)', '60', '–']);
  });

  test.each([60, 80, 120])('keeps within %i columns and loses no queue', (width) => {
    const names = ['fifo', 'red', 'codel', 'fq-codel', 'pie', 'dualpi2', 'a rather long name for a queue'];
    for (const points of [[{}], counts(3)]) {
      const text = formatResults(fixture({ names: names.slice(0, points.length > 1 ? 6 : 7), seeds: 2, points }), {
        width,
      });
      expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(width);
      expect(text).toContain('dualpi2 − fifo');
    }
  });

  test('lists the busiest flows of a trace', () => {
    const flows = ['a', 'b'].map((name) => ({
      name,
      goodputBps: 5e5,
      lossRate: 0,
      meanDelay: name === 'a' ? null : 0.02,
    }));
    const text = formatResults(fixture({ edit: (run) => (run.groups.voice.flows = flows) }));
    expect(cells(text.slice(text.indexOf('voice: a')), 'mean delay')).toEqual(['mean delay (ms)', '–', '–']);
    expect(cells(text.slice(text.indexOf('voice: b')), 'mean delay')).toEqual(['mean delay (ms)', '20', '20']);
  });

  test('bounds a huge sweep, and says so', () => {
    const text = formatResults(fixture({ points: counts(300) }), { width: 120 });
    expect(text.split('\n').length).toBeLessThan(60);
    expect(text).toContain('first 48 of 600 rows');
  });

  test('passes no control character from a name to the terminal', () => {
    const name = 'a\u001b[2J\u009b\u202e\rb';
    const text = formatResults(fixture({ title: name, names: [name], groups: [name] }));
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});

describe('formatTable', () => {
  test('sets text left and figures right, counting wide characters twice', () => {
    const rows = [
      ['音声', 1.23456, 'yes'],
      ['video', null, 'no'],
    ];
    expect(formatTable({ columns: ['flow', 'loss', 'kept'], rows }).split('\n')).toEqual([
      'flow   loss  kept',
      '─────────────────',
      '音声   1.23  yes',
      'video     –  no',
    ]);
  });

  test('wraps long text without losing a word', () => {
    const claim = 'word '.repeat(40).trim();
    const text = formatTable({ columns: ['claim', 'n'], rows: [[claim, 1]] }, { width: 50 });
    expect(text.match(/word/g)).toHaveLength(40);
    expect(text.split('\n').every((line) => line.length <= 50)).toBe(true);
  });
});

describe('resultsCsv', () => {
  const lines = (results) => [...resultsCsv(results)].join('').split('\n');

  test('has a line for each measure of each run, with nothing for null', () => {
    const all = lines(fixture({ points: [{ 'bottleneck.rate': '10Mbps', importance: -1 }] }));
    expect(all[0]).toBe('name,seed,bottleneck.rate,importance,scope,subject,measure,value');
    expect(all).toContain('red,1,10Mbps,-1,queue,bottleneck,delay.p99,0.06');
    expect(all).toContain('fifo,1,10Mbps,-1,system,all,asi,');
    expect(all.join()).not.toContain('burstLengths');
  });

  test('keeps formulas, quotes and commas as text', () => {
    const all = lines(fixture({ names: ['=1+1'], groups: ['a,"b"', '@x'], points: [{ '+p': [1, -1] }] }));
    expect(all[0]).toContain(",'+p,");
    expect(all).toContain(`'=1+1,1,"[1,-1]",group,"a,""b""",flowCount,4`);
    expect(all).toContain(`'=1+1,1,"[1,-1]",group,'@x,flowCount,4`);
  });

  test('reads one run for each chunk', () => {
    const [run] = fixture().runs;
    let read = 0;
    const runs = (function* () {
      for (;;) yield (read++, run);
    })();
    const [, first, second] = resultsCsv({ runs });
    expect([read, first]).toEqual([2, second]);
  });
});
