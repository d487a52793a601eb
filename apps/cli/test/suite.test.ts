import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatFindings } from '@aqm/papers/suite';
import { expect, test, vi } from 'vitest';
import { aqm, cliPath, scratch } from '../../../test/support/cli.js';

const PLUGIN = `export default {
  type: 'mine',
  create: (options, { BaseQueue, Fifo }) => new (class extends BaseQueue {
    enqueue(packet, now) {
      this.ledger.arrive(packet);
      if (!this.limit.fits(this.store, packet)) return this.ledger.drop(packet, 'overflow');
      this.store.push(packet, now);
      return true;
    }
  })(options, new Fifo()),
};
console.log('loaded');`;

test(
  'the quick form gives figures that theory predicts, and a report, though it was interrupted',
  { timeout: 600_000 },
  async () => {
    const cwd = scratch({ 'mine.mjs': PLUGIN });
    const queues = ['droptail', 'pie', 'fq=tc qdisc add dev eth0 root fq_codel limit 100'];
    const flags = ['--plugin', 'mine.mjs', '--quick', '--json', '--out', 'out', '--jobs', '1'];
    const command = ['suite', 'rfc7928', ...queues, ...flags];
    const first = spawn(process.execPath, [cliPath, ...command], { cwd, stdio: 'ignore' });
    const saved = () =>
      readdirSync(join(cwd, 'out/runs'), { recursive: true }).filter((name) => /-\w{16}\.json$/.test(name));
    await vi.waitFor(() => expect(saved().length).toBeGreaterThan(1), { timeout: 100_000 });
    first.kill('SIGKILL');
    await once(first, 'exit');
    expect(existsSync(join(cwd, 'out/report.html'))).toBe(false);

    const { status, stdout, stderr } = await aqm(command, { cwd });
    expect(stderr).toMatch(/\d+ of \d+ runs already saved, [1-9]\d* to do/);
    // The quick form is too short for some transfers to end, and for PIE to act in one of its cases.
    expect(
      stderr.split('\n').filter((line) => /warning/.test(line) && !/were unfinished|pie queue .* drop-tail/.test(line)),
    ).toEqual([]);
    expect(status).toBe(0);
    const findings = JSON.parse(stdout);
    expect(findings.queues.map(({ name }) => name)).toEqual(['droptail', 'pie', 'fq', 'mine']);
    const means = (name: string, where: string, measure: string): number[] =>
      findings.tests
        .find((each) => each.name === name)
        .cases.find((each) => each.name === where)
        .measures.find((each) => each.measure === measure)
        .values.map(({ mean }) => mean);

    // A plug-in that is drop-tail gets drop-tail's figures everywhere.
    const rows = findings.tests.flatMap(({ cases }) => cases.flatMap(({ measures }) => measures));
    expect(rows.map(({ values }) => values[3])).toEqual(rows.map(({ values }) => values[0]));

    // At 125% load a fifth is lost, a full buffer is 100 ms, and PIE holds its target.
    for (const loss of means('unresponsive', '', 'loss')) expect(Math.abs(loss - 20)).toBeLessThan(0.5);
    const [full, held] = means('unresponsive', '', 'mean wait');
    expect(Math.abs(full - 100)).toBeLessThan(1);
    expect(Math.abs(held - 15)).toBeLessThan(1);
    // A buffer of one bandwidth-delay product keeps the link busy for one flow.
    expect(means('single-sender', 'NewReno', 'utilization')[0]).toBeGreaterThan(99);
    // Reno's sawtooth loses 8 / (3 W²) of its packets, where W is what the path and the buffer hold.
    expect(means('single-sender', 'NewReno', 'loss')[0]).toBeLessThan((2 * 100 * 8) / (3 * 200 ** 2));
    // The square-root law gives 1.5 N² / S² for an ACK of every segment. The RFC's 0.76 is for every second one.
    const projected = 100 * 1.5 * (23 / 200) ** 2;
    expect(Math.abs(means('congestion', 'heavy', 'loss')[0] / projected - 1)).toBeLessThan(0.3);
    // Beside UDP at 75%, a shared queue leaves TCP about the remaining 3 Mbit/s, and a queue for each flow up to 6.
    const [left, , protectedShare] = means('unresponsive-beside-tcp', '', 'bulk goodput');
    expect(Math.abs(left - 3)).toBeLessThan(0.3);
    expect(protectedShare).toBeGreaterThan(4);
    expect(means('rtt-fairness', '5 ms', 'goodput, varied over fixed')[1]).toBeGreaterThan(2);
    expect(means('rtt-fairness', '560 ms', 'goodput, varied over fixed')[1]).toBeLessThan(0.5);
    // The capacity averages 55 Mbit/s, and 1,460 B of each 1,500 B are payload.
    const [goodput, utilization] = ['goodput', 'utilization'].map((measure) => means('capacity-fast', '', measure)[0]);
    expect(goodput / ((utilization / 100) * 55 * (1460 / 1500))).toBeCloseTo(1, 1);
    expect(means('bursts', 'I', 'bulk goodput')).toEqual([null, null, null, null]);

    const out = (name: string) => readFileSync(join(cwd, 'out', name), 'utf8');
    expect(JSON.parse(out('suite.json'))).toEqual(findings);
    expect(out('suite.csv').split('\n')).toHaveLength(2 + 4 * rows.length);
    expect(out('suite.csv')).toContain(`\npie,unresponsive,,mean wait,ms,1,${held},,\n`);

    // All lose a fifth of the flood, so the queue that keeps it waiting least beats a full buffer, and twins tie.
    const flood = findings.ranking.contests.find(({ name }) => name === 'Unresponsive sender');
    expect(flood.measures[0]).toMatchObject({ label: 'mean wait', best: ['pie'] });
    expect(flood.beaten).toContainEqual({ name: 'droptail', by: expect.arrayContaining(['pie']) });
    const [plain, , , twin] = findings.ranking.entrants;
    expect(twin).toEqual({ ...plain, name: 'mine' });
    expect(plain.beatenBy).not.toContain('mine');

    const summary = formatFindings(findings, { width: 100 });
    for (const text of [...findings.tests.map(({ title }) => title), 'LEDBAT', 'Quick form', 'beaten on every']) {
      expect(out('report.html')).toContain(text);
      expect(summary).toContain(text);
    }

    const again = await aqm(['run', 'out/capacity-fast.yaml', '--plugin', 'mine.mjs', '--json', '--jobs', '1'], {
      cwd,
    });
    const waits = JSON.parse(again.stdout).runs.map((run) => 1000 * run.queues.bottleneck.delay.mean);
    expect(waits).toEqual(means('capacity-fast', '', 'mean wait'));
  },
);

test.each([
  [['rfc7929'], 'rfc7928'],
  [['rfc7928', 'codl'], 'Did you mean'],
  [['rfc7928', '--out', '.'], 'holds notes.txt'],
  [['rfc7928', '--plugin', 'missing.mjs'], 'missing.mjs'],
])('aqm suite %j exits 2 before any run', async (args, message) => {
  const cwd = scratch({ 'notes.txt': 'mine' });
  expect(await aqm(['suite', ...args], { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(cwd)).toEqual(['notes.txt']);
});
