import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAPER_NAMES, scenariosOf, type Verdicts } from '@aqm/papers';
import { loadScenario } from '@aqm/scenario';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { aqm, root, scratch } from '../../../test/support/cli.js';

describe('the output folder', () => {
  it.each([
    ['.', 'holds notes.txt'],
    ['notes.txt', 'is not a folder'],
  ])('is refused before any run: %s', async (out, message) => {
    const cwd = scratch({ 'notes.txt': 'mine' });
    const { status, stdout, stderr } = await aqm(['reproduce', 'diffred', '--out', out], { cwd });
    expect([status, stdout, readdirSync(cwd)]).toEqual([2, '', ['notes.txt']]);
    expect(stderr).toContain(message);
  });
});

it('lists the papers when given another', async () => {
  const { status, stderr } = await aqm(['reproduce', 'codel']);
  expect(status).toBe(2);
  expect(stderr).toContain(PAPER_NAMES.join(', '));
});

it.each([
  [['brd', '--long'], 'brd has no long form'],
  [['diffred', '--long', '--quick'], 'cannot be used with'],
])('aqm reproduce %j is refused', async (args, message) => {
  expect(await aqm(['reproduce', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

it("the long forms have the papers' grids and lengths", async () => {
  const [[rates], [share]] = await Promise.all(
    (['drop-strategies', 'diffred'] as const).map((name) => scenariosOf(name, { long: true })),
  );
  // 16 rates, 32 seeds, two strategies and four settings.
  expect(loadScenario(rates.text).runCount).toBe(16 * 32 * 2 * 4);
  expect(rates.text).toMatch(/duration: 130s[^]*to: h8/);
  expect(share.text).toMatch(/duration: 10100s\nwarmup: 100s\n.*\nseeds: 5/);
});

it('--column writes each chart at the width asked for, and needs a folder', async () => {
  const cwd = scratch();
  const reproduce = (...flags) => aqm(['reproduce', 'diffred', '--quick', ...flags], { cwd });
  expect(await reproduce('--column')).toMatchObject({ status: 2, stderr: expect.stringContaining('need --out') });
  expect(await reproduce('--width', '9in', '--out', 'out')).toMatchObject({ status: 2, stdout: '' });
  expect(readdirSync(cwd)).toEqual([]);

  expect((await reproduce('--column', '--width', '3in', '--out', 'out')).status).toBe(0);
  const files = readdirSync(join(cwd, 'out'));
  const read = (file) => readFileSync(join(cwd, 'out', file), 'latin1');
  const charts = files.filter((file) => /^(?!column_).*\.svg$/.test(file)).map((file) => file.slice(0, -4));
  expect(charts).toContain('fig-8');
  for (const chart of charts) {
    const stem = `column_${chart}${files.includes(`column_${chart}_1.svg`) ? '_1' : ''}`;
    expect(read(`${stem}.svg`)).toContain('width="216pt"');
    expect(read(`${stem}.pdf`)).toMatch(/^%PDF[^]*\/MediaBox \[0 0 216 /);
    expect(read(`${stem}.csv`)).toMatch(/^panel,series,/);
  }
  expect(read('column_captions.txt')).toContain('Fig. 8: ');
});

const FIGURES_AND_TABLES = {
  diffred: [9, 1],
  brd: [11, 2],
  'tcp-model': [9, 0],
  sdp: [38, 4],
  'drop-strategies': [15, 0],
};

/** The numbers in such texts as "Figs. 3, 5 and 8 to 11". */
function numbersOf(kind: string, text: string): number[] {
  const lists = text.match(new RegExp(`${kind}s?\\.? \\d+((, | and | to )\\d+)*`, 'g')) ?? [];
  return [...lists.join().matchAll(/(\d+)(?: to (\d+))?/g)].flatMap(([, from, to = from]) =>
    Array.from({ length: Number(to) - Number(from) + 1 }, (_, step) => Number(from) + step),
  );
}

describe.each(PAPER_NAMES)('aqm reproduce %s', (name) => {
  const scenariosIn = (folder: string) =>
    readdirSync(folder)
      .filter((file) => file.endsWith('.yaml'))
      .sort();
  const runsOf = (folder: string) =>
    scenariosIn(folder).reduce((sum, file) => sum + loadScenario(readFileSync(join(folder, file), 'utf8')).runCount, 0);

  it('judges its claims in the quick form, and writes scenarios that load', async () => {
    const out = scratch();
    const { status, stdout, stderr } = await aqm(['reproduce', name, '--quick', '--json', '--out', out], { cwd: out });
    expect(status, stderr).toBe(0);
    const verdicts = JSON.parse(stdout) as Verdicts;
    expect(verdicts.quick).toBe(true);
    expect(verdicts.claims.length).toBeGreaterThanOrEqual(5);
    const record = JSON.parse(readFileSync(join(root, `packages/papers/verdicts/${name}.json`), 'utf8'));
    const all = [...verdicts.claims, ...verdicts.apart];
    const described = ({ id, claim, where, apart, what }) => ({ id, claim, where, apart, what });
    expect(all.map(described)).toEqual(record.claims.map(described));
    expect(verdicts.readings.map(described)).toEqual(record.readings.map(described));
    expect(verdicts.chosen.map(described)).toEqual(record.chosen.map(described));
    const others = record.readings.map(({ id }) => id).filter((id) => id !== 'chosen');
    for (const [index, { claim, checks, verdict, why, readings }] of all.entries()) {
      expect(Boolean(why), claim).toBe(verdict !== 'reproduced');
      expect(readings.map(({ id }) => id)).toEqual(others);
      // A claim that has no cause must be one that the full run reproduces.
      if (why?.includes('the full run reproduces'))
        expect(record.claims[index].verdicts.chosen, claim).toBe('reproduced');
      expect(
        checks.some(({ mean }) => Number.isFinite(mean)),
        claim,
      ).toBe(true);
      expect(
        checks.every(({ above, below }) => (above ?? below) !== undefined),
        claim,
      ).toBe(true);
    }
    expect(JSON.parse(readFileSync(join(out, 'claims.json'), 'utf8'))).toEqual(verdicts);
    const page = readFileSync(join(out, 'report.html'), 'utf8');
    expect(page).toContain('(quick form)');
    expect(page).toContain(`Under the plain reading: ${verdicts.readings[0].count.reproduced} reproduced`);
    expect(page).not.toMatch(/\bNaN\b/);
    // Of all that the papers draw, only the time before a spike can be negative.
    const charts = readdirSync(out).filter((file) => file.endsWith('.svg') && file !== 'fig-7-spike.svg');
    expect(charts.filter((file) => /<text[^>]*>[-−][\d.]/.test(readFileSync(join(out, file), 'utf8')))).toEqual([]);
    const lengths = scenariosIn(out).flatMap((file) => {
      const { duration, warmup = 0, seeds = 1 } = parse(readFileSync(join(out, file), 'utf8'), { merge: true });
      const [end, start] = [duration, warmup].map(parseFloat);
      return [`${seeds} of ${end}`, `${seeds} of ${end - start}`, `${start} to ${end}`];
    });
    const stated = [...page.matchAll(/<t[dh][^>]*>[^<]*?(\d+) seeds? (of [\d,]+) s|From (\d+) (to \d+) s(?:, | of)/g)]
      .filter(([text]) => !text.includes('long form') && !text.includes('The paper'))
      .map(([, ...parts]) => parts.filter(Boolean).join(' ').replace(',', ''));
    expect(lengths).toEqual(expect.arrayContaining(stated));
    expect(stated.length > 0).toBe(name !== 'tcp-model');
    expect(page.match(/<article /g)).toHaveLength(verdicts.claims.length + verdicts.apart.length);
    expect(page.indexOf('What to deploy')).toBeLessThan(page.indexOf('class="badge'));
    const shown = [...page.matchAll(/<figcaption><h3>[^<]*|<thead><tr><th[^<]*|<h2>[^<]*/g)]
      .join('\n')
      .replace('Table I', 'Table 1');
    const accounted = [shown, ...verdicts.leftOut.map(({ what }) => what)].join('\n');
    ['Fig', 'Table'].forEach((kind, index) => {
      const all = Array.from({ length: FIGURES_AND_TABLES[name][index] }, (_, number) => number + 1);
      expect(numbersOf(kind, accounted)).toEqual(expect.arrayContaining(all));
    });
    const full = await scenariosOf(name);
    expect(scenariosIn(out)).toEqual(full.map(({ file }) => file).sort());
    expect(runsOf(out)).toBeLessThan(full.reduce((sum, { text }) => sum + loadScenario(text).runCount, 0));
  });
});
