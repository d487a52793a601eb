import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { aqm, scratch } from '../../../test/support/cli.js';
import { open, reach, SCENARIO, textOf } from './browser.js';

// These draw on logarithms, powers and roots, which engines round differently.
const own = SCENARIO.replace(
  'compare:',
  `  - { type: tcp, variant: cubic }
  - { type: voice, count: 8 }
  - { type: onoff, rate: 300kbps, packetSize: 500B, on: { dist: pareto, mean: 50ms, shape: 1.5 }, off: 80ms }
compare:`,
);

test('in Firefox a scenario is edited, drawn, replayed, saved and shared, with the results of aqm run', async (context) => {
  const { page, cwd } = await open(context, { 'own.yaml': own }, '', 'firefox-esr');
  await page.getByRole('slider', { name: 'rate', exact: true }).press('ArrowRight');
  await page.locator('.cm-content').press('Control+End');
  await page.keyboard.type('  third:');
  await page.keyboard.press('Enter');
  await page.keyboard.type('limit:30p');
  await page.getByText('change "limit:30p" to "limit: 30p"').waitFor();
  for (let step = 0; step < 3; step++) await page.keyboard.press('Backspace');
  await page.keyboard.type(' 30p\ntype: cod');
  await page.locator('.cm-tooltip-autocomplete').getByRole('option', { name: 'codel', exact: true }).click();
  const edited = `${own.replace('2Mbps', '2.5Mbps')}  third:\n    limit: 30p\n    type: codel`;
  expect(await textOf(page)).toBe(edited);

  await reach(page, 'done');
  expect(await page.locator('figure svg').count()).toBeGreaterThan(5);
  await page.waitForSelector('#replay[aria-busy=false]');
  await page.getByRole('slider', { name: 'Time' }).press('End');
  expect(Number(await page.locator('.lane dd').nth(2).textContent())).toBeGreaterThan(0);

  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('button', { name: /as JSON/ }).click();
  const { stdout } = await aqm(['run', 'own.yaml', '--json', '--jobs', '1'], { cwd: scratch({ 'own.yaml': edited }) });
  const results = await vi.waitFor(() => JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8')), 30_000);
  expect(results).toEqual(JSON.parse(stdout));

  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('button', { name: 'Copy' }).waitFor();
  const { hash } = new URL(await page.getByLabel('This link holds').inputValue());
  const { page: reader } = await open(context, {}, hash, 'firefox-esr');
  await reach(reader, 'drawing', 'done');
  expect(await textOf(reader)).toBe(edited);
});
