import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { aqm, root, scratch } from '../../../test/support/cli.js';
import { FLENT, IRTT, PINGS } from '../../../packages/traces/test/measurements.js';
import { choose, open, paste, reach, sameAsCommandLine, saved } from './browser.js';

const OPENWRT = readFileSync(new URL('fixtures/openwrt.txt', import.meta.url), 'utf8');
const measured = (name: string) => readFileSync(join(root, 'apps/cli/test/fixtures/measured', name));
const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
const titled = (page: Page, name: string) => page.getByRole('heading', { name, level: 2 }).first().waitFor();

async function firstRuns(page: Page, text: string) {
  await page.waitForFunction((text) => history.state.work.text.includes(text), text);
  await reach(page, 'drawing', 'done');
  return JSON.parse(await saved(page, /as JSON/)).runs.filter(({ seed }) => seed === 1);
}

test('a shaper that is faster than the link is told of, or gets a line of its own; classes and JSON are read', async (context) => {
  const { page } = await open(context);
  await paste(page, 'qdisc htb 1: root refcnt 2 r2q 10 default 0x20 direct_qlen 1000');
  await firstRuns(page, 'qdisc htb');
  await paste(
    page,
    `class htb 1:1 root rate 1Mbit ceil 1Mbit burst 1600b cburst 1600b
class htb 1:10 parent 1:1 prio 0 rate 600Kbit ceil 1Mbit burst 1600b cburst 1600b
class htb 1:20 parent 1:1 prio 0 rate 400Kbit ceil 800Kbit burst 1600b cburst 1600b`,
  );
  const [, , tree, ...more] = await firstRuns(page, 'class htb');
  expect([Object.keys(tree.queues.bottleneck.classes), more]).toEqual([expect.arrayContaining(['1:10', '1:20']), []]);
  expect(tree.system.goodputBps).toBeLessThan(8e5);

  const json = '[{"kind":"cake","handle":"8001:","root":true,"refcnt":2,"options":{"bandwidth":1500000}}]';
  await paste(page, json);
  await page.getByText('set to 12 Mbit/s, and this link has only 2 Mbit/s').waitFor();

  await page.selectOption('#starter', 'calls-beside-downloads');
  await choose(page, { 'tc.json': json });
  const [{ queues, warningCodes }] = await firstRuns(page, 'Your line');
  expect(queues.line).toMatchObject({ type: 'cake', modem: expect.anything() });
  expect(queues.line.drops).toBeGreaterThan(0);
  expect(warningCodes).toEqual([]);
});

test("a router's listing and a ping log lead to the shapers' rates, which aqm tune finds too", async (context) => {
  const { page } = await open(context);
  await paste(page, OPENWRT.replaceAll('22Mbit', '2200Kbit').replace('90Mbit', '6Mbit'));
  const [upload, download] = ['Upload', 'Download'].map((name) => page.getByRole('group', { name, exact: true }));
  await upload.getByLabel('Speed').fill('1.8');
  expect(await upload.locator('option').count()).toBe(4);
  expect(await upload.getByLabel('Device').inputValue()).toBe('wan: cake at 2200Kbit');
  expect(await download.getByLabel('Device').inputValue()).toBe('ifb4wan: cake at 6Mbit');
  await choose(page, { 'ping.txt.gz': measured('pfifo-ping.txt.gz') });
  await page.getByText('Filled in from ping.txt.gz').waitFor();
  await press(page, 'Run my router');

  const [{ groups }] = await firstRuns(page, 'Your line');
  // The log has 30 ms when idle and about 150 ms under load, which the shaper above the line's rate explains.
  expect(groups['ping when idle'].rtt.mean).toBeCloseTo(0.031, 2);
  expect(groups['ping during uploads'].rtt.p95).toBeCloseTo(0.15, 1);
  await page.getByText('The download speed is not known').waitFor();
  const command = await page.locator('#answers pre').textContent();
  const kilobits = Number(/^tc qdisc change dev wan root cake bandwidth (\d+)kbit$/.exec(command)[1]);
  // 1.8 Mbit/s of payload are 1,882 kbit/s of frames.
  expect([kilobits > 0.85 * 1882, kilobits < 0.95 * 1882]).toEqual([true, true]);
  await page.getByText(`Set your upload shaper to ${kilobits / 1000} Mbit/s`).waitFor();

  const [search] = await Promise.all([page.waitForEvent('download'), press(page, 'Save this search')]);
  const cwd = scratch({ 'upload.yaml': readFileSync(await search.path()) });
  const { best } = JSON.parse((await aqm(['tune', 'upload.yaml', '--json', '--jobs', '1'], { cwd })).stdout);
  expect(Object.values(best.settings)).toEqual([`${kilobits}kbps`]);
});

test('measured files get the scenario of aqm init --from, and stand beside the prediction as in aqm run', async (context) => {
  const { page } = await open(context);
  const files = { 'test.json.gz': measured('pfifo.json.gz'), 'ping.txt.gz': measured('pfifo-ping.txt.gz') };
  await page.selectOption('#starter', 'sawtooth');
  for (const [name, content] of Object.entries(files)) {
    await choose(page, { [name]: content });
    await page.getByText(`${name} beside the prediction`).waitFor();
  }
  const cwd = scratch(files);
  await aqm(['init', '--from', 'test.json.gz', '--from', 'ping.txt.gz'], { cwd });
  const { scenario } = await sameAsCommandLine(page, 'test.yaml');
  expect(scenario.text).toBe(readFileSync(join(cwd, 'test.yaml'), 'utf8'));

  await paste(page, 'qdisc pfifo 8001: dev eth0 root refcnt 2 limit 50p');
  await press(page, 'Run my router');
  await titled(page, 'Your line');
  const results = await sameAsCommandLine(page, 'my-line.yaml');
  expect(results.measured.warnings).toEqual([]);
  await page.getByText(/Set your upload shaper to 4\.[5-7]/).waitFor();

  for (const [name, content] of Object.entries({ 'rrul.flent': FLENT, 'irtt.json': IRTT })) {
    await choose(page, { [name]: JSON.stringify(content) });
    await page.getByText(new RegExp(`Filled in from.* ${name}`)).waitFor();
  }
  await page.keyboard.press('Escape');
  await paste(page, PINGS.iputils);
  await page.getByText(/Filled in from.* ping\.txt\.$/).waitFor();
});
