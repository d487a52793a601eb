import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { aqm } from '../../../test/support/cli.js';
import { hashOf } from '../src/link.js';
import { capture, open, reach, sameAsCommandLine, saved, SCENARIO, textOf, typeAtEnd } from './browser.js';

const MARKUP = '</script><img src=x onerror=alert(1)>';

test('an error is shown at its line, completion mends it, and a slider and the text follow each other', async (context) => {
  const { page } = await open(context);
  await typeAtEnd(page, '  third: { type: code, limit: 30p }');
  await reach(page, 'error');
  expect(await page.locator('#problems').textContent()).toMatch(/^Line 12compare.third.type: .*Did you mean "codel"/);
  expect(await page.locator('.cm-line:has(.cm-lintRange-error)').textContent()).toContain('third');

  await page.getByRole('button', { name: 'Line 12' }).press('Enter');
  for (let step = 0; step < 'type: code'.length; step++) await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Control+Space');
  await page.locator('.cm-tooltip-autocomplete').getByRole('option', { name: 'codel', exact: true }).click();

  await page.getByRole('slider', { name: 'rate', exact: true }).press('ArrowRight');
  const limit = page.getByRole('slider', { name: 'limit of each' });
  for (let step = 0; step < 5; step++) await limit.press('ArrowRight');
  const expected = `${SCENARIO}  third: { type: codel, limit: 30p }`
    .replace('2Mbps', '2.5Mbps')
    .replaceAll('30p', '100p');
  expect(await textOf(page)).toBe(expected);
  const { runs } = await sameAsCommandLine(page, 'own.yaml');
  expect(runs.map(({ name }) => name)).toEqual(['fifo', 'fifo', 'red', 'red', 'third', 'third']);
  expect(await page.locator('#problems, .cm-lintRange-error').allTextContents()).toEqual(['']);

  await page.locator('.cm-content').fill(SCENARIO.replace('10ms', '37ms'));
  await expect.poll(() => page.getByRole('slider', { name: 'delay' }).getAttribute('aria-valuetext')).toBe('37 ms');
});

test('the tables, charts and CSV are those of the command line, and the replay counts what its log does', async (context) => {
  const { page, cwd } = await open(context);
  await aqm(['run', 'own.yaml', '--jobs', '1', '--out', 'results', '--packets', 'log.csv'], { cwd });
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  await reach(page, 'done');
  const report = read('results/report.html');
  expect(await page.locator('figure:has(svg)').count()).toBe(report.match(/<figure/g).length);
  expect(await page.locator('#report td').count()).toBe(report.match(/<td/g).length);
  expect(await saved(page, /as CSV/)).toBe(read('results/results.csv'));
  const [chart] = await Promise.all([page.waitForEvent('download'), page.getByText('Save SVG').first().click()]);
  expect(readFileSync(await chart.path(), 'utf8')).toBe(read(`results/${chart.suggestedFilename()}`));

  await page.waitForSelector('#replay[aria-busy=false]');
  await page.getByRole('slider', { name: 'Time' }).press('End');
  for (const [lane, log] of ['log-0-fifo-seed1.csv', 'log-2-red-seed1.csv'].entries()) {
    const rows = read(log)
      .split('\n')
      .map((row) => row.split(','));
    const count = (event: string, from: number) =>
      rows.filter((row) => row[1] === event && row[2] === 'bottleneck' && +row[0] >= from && +row[0] <= 5).length;
    const [waiting, , dropped, marked] = (await page.locator('.lane').nth(lane).locator('dd').allTextContents()).map(
      Number,
    );
    // Both queues drop only on arrival.
    expect([waiting, dropped, marked]).toEqual([
      count('enqueue', 0) - count('dequeue', 0),
      count('drop', 2),
      count('mark', 2),
    ]);
    expect([dropped, marked][lane]).toBeGreaterThan(0);
  }

  for (const width of [1280, 360]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});

test('seeds are added until a precision is reached, as on the command line', async (context) => {
  const asked = 'seeds: { atMost: 40, precision: { queues.bottleneck.delay.mean: 1% } }';
  const { page } = await open(context, { 'own.yaml': SCENARIO.replace('seeds: 2', asked) });
  const { runs, summary } = await sameAsCommandLine(page, 'own.yaml');
  expect(summary[0].seeds).toBeGreaterThan(10);
  await reach(page, 'done');
  expect(await page.getByText(`${runs.length} runs in`).count()).toBe(1);
});

test('results are equal to the last bit where engines round logarithms and roots differently', async (context) => {
  const own = `duration: 20s
seeds: 4
bottleneck: { rate: 4Mbps, delay: 20ms, queue: { type: red, limit: 60p, minTh: 2p, maxTh: 8p } }
flows:
  - { type: tcp, variant: cubic }
  - { type: voice, count: 20 }
  - { type: video, rate: 300kbps }
  - { type: onoff, rate: 1Mbps, packetSize: 500B, on: { dist: pareto, mean: 50ms, shape: 1.5 }, off: 80ms }`;
  await sameAsCommandLine((await open(context, { 'own.yaml': own })).page, 'own.yaml');
});

test('a pasted tc line meets a dropped capture, and a damaged file changes nothing', async (context) => {
  const { page } = await open(context);
  const drop = async (name: string, bytes: Buffer) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [name, [...bytes]] as const,
    );
    await page.dispatchEvent('.cm-content', 'drop', { dataTransfer });
  };
  await drop('broken.pcap', capture().subarray(0, 10));
  await page.getByText('broken.pcap was not opened').waitFor();
  expect(await textOf(page)).toBe(SCENARIO);

  await page.getByRole('button', { name: 'Paste tc' }).click();
  await page.getByLabel('A tc command').fill('tc qdisc add dev eth0 root cake bandwidth 800kbit');
  await page.getByRole('button', { name: 'Run it' }).click();
  await page.getByText('pasted:').waitFor();
  await drop('my wan.pcap', capture());
  await page.getByRole('heading', { name: /^my wan/, level: 2 }).waitFor();
  const { runs } = await sameAsCommandLine(page, 'my wan.yaml');
  expect(runs.map(({ name, queues }) => [name, queues.bottleneck.type, queues.bottleneck.arrivals])).toEqual([
    ['pfifo', 'droptail', 400],
    ['fq_codel', 'fq-codel', 400],
    ['pasted', 'cake', 400],
  ]);
});

test("a written page holds its scenario's files, which a link of another scenario cannot reach", async (context) => {
  const own = `# ${MARKUP} $&
duration: 3s
bottleneck: { rate: 1Mbps, delay: 1ms, queue: { type: droptail, limit: 20p } }
flows: [{ type: trace, file: data/wan.pcap }]`;
  const files = { 'own.yaml': own, 'data/wan.pcap': capture() };
  const { page, url } = await open(context, files);
  expect((await sameAsCommandLine(page, 'own.yaml')).scenario.text).toBe(own);
  await page.goto(url + (await hashOf({ name: 'other.yaml', text: own })));
  await reach(page, 'error');
  expect(await page.locator('#problems').textContent()).toContain('needs the file data/wan.pcap');
});

test('a shared link opens the same scenario, and its text stays text', async (context) => {
  const text = `# ${MARKUP}\nname: "${MARKUP}"\n${SCENARIO.replace(/bulk|fifo/g, (word) => `"${word}${MARKUP}"`)}`;
  const { page: sender } = await open(context, { 'own.yaml': text });
  await sender.getByRole('button', { name: 'Share' }).click();
  await sender.getByRole('button', { name: 'Copy' }).waitFor();
  const link = await sender.getByLabel('This link holds').inputValue();
  await sender.close();

  const { page } = await open(context, {}, new URL(link).hash);
  await reach(page, 'done');
  expect(await textOf(page)).toBe(text);
  expect(await page.locator('#title').textContent()).toBe(MARKUP);
  expect(await page.locator('#report thead').first().textContent()).toContain('fifo</script><img src=x');
  expect(await page.locator('img[src=x]').count()).toBe(0);
});

test('a large link waits for a click, an edit cancels its runs, and a damaged link says so', async (context) => {
  const long = SCENARIO.replace('8s', '5000000s');
  const { page, url } = await open(context, {}, await hashOf({ name: 'long.yaml', text: long }));
  await reach(page, 'waiting');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.waitForFunction(() => document.querySelector('progress').value > 0);
  await page.locator('.cm-content').fill(SCENARIO);
  await reach(page, 'drawing', 'done');

  await page.goto(url + (await hashOf({ name: 'cut.yaml', text: long })).slice(0, -8));
  await page.getByText('This link is damaged').waitFor();
  expect(await textOf(page)).toBe(SCENARIO);
});

test("the page's policy lets no text become code", async (context) => {
  const { page } = await open(context);
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toMatch(/^default-src 'none'; script-src( 'sha256-[^']+')+;/);
  expect(policy).not.toContain('unsafe-eval');
});
