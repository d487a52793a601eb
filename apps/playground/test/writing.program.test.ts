import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { open, reach, SCENARIO, textOf, typeAtEnd } from './browser.js';

const PATIENT = { timeout: 60_000 };

/** Whether it is on the screen, with nothing painted over its corners. */
const isSeen = (locator: Locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [left + 3, right - 3].every((x) =>
      [top + 3, bottom - 3].every((y) => element.contains(document.elementFromPoint(x, y))),
    );
  });

test('slips and errors are named in the order of their lines, on the screen of a phone, with no flag', async (context) => {
  const { page } = await open(context);
  const problems = page.locator('#problems p');
  await page.locator('.cm-content').fill(SCENARIO.replace('count: 2', 'count:2'));
  await reach(page, 'error');
  expect(await problems.allTextContents()).toEqual([
    'Line 7a space is missing after the colon: change "count:2," to "count: 2,"',
  ]);

  await page.setViewportSize({ width: 390, height: 500 });
  await page.locator('.cm-content').fill(`${SCENARIO.replace('droptail', 'dropteil')}points: none`);
  await page.getByRole('button', { name: 'Line 12' }).waitFor();
  expect(await problems.allTextContents()).toEqual([
    'Line 10compare.fifo.type: "dropteil" is unknown. Did you mean "droptail"?',
    expect.stringMatching(/^Line 12points/),
  ]);
  for (const place of ['header', '.cm-line >> nth=0', 'footer']) {
    await page.locator(place).scrollIntoViewIfNeeded();
    expect(await isSeen(problems.first()), place).toBe(true);
  }
  await page.getByRole('button', { name: 'Line 10' }).click();
  await expect.poll(() => isSeen(page.locator('.cm-lintRange-error').first()), PATIENT).toBe(true);
});

test('Enter indents, a sweep completes in front of the replay, which names its run', async (context) => {
  const { page } = await open(context);
  const take = (label: string) => page.locator('.cm-completionLabel').getByText(label, { exact: true }).click();
  await page.setViewportSize({ width: 1280, height: 900 });
  await page.waitForSelector('#replay[aria-busy=false]');
  expect(await page.locator('#replay-run').textContent()).toBe('Seed 1');
  await typeAtEnd(page, 'seed: 7\nsweep:');
  await page.keyboard.press('Enter');
  await page.keyboard.type('flows.bulk.varia');

  const help = page.locator('.cm-completionInfo');
  await help.getByText('The congestion control').waitFor();
  // It is put beside the list, and so over the results, a moment after it is made.
  const edge = (await page.locator('#results').boundingBox()).x;
  await expect.poll(() => help.evaluate((each) => each.getBoundingClientRect().right), PATIENT).toBeGreaterThan(edge);
  await page.addStyleTag({ content: '#replay { min-height: 900px; opacity: 0.99 }' });
  expect(await isSeen(help)).toBe(true);

  await take('flows.bulk.variant');
  await page.keyboard.type('cub');
  await take('cubic');
  expect(await textOf(page)).toBe(`${SCENARIO}seed: 7\nsweep:\n  flows.bulk.variant: [cubic]`);
  await page.getByText('Seed 7, at flows.bulk.variant = cubic', { exact: true }).waitFor();
});

test('a slider stops before the scenario would be refused, and says why', async (context) => {
  const { page } = await open(context);
  await page.getByRole('slider', { name: 'minTh' }).press('End');
  await page.getByText(/^It stops here.*maxTh: must be at least minTh/).waitFor();
  expect(await textOf(page)).toBe(SCENARIO.replace('3p', '8p'));
  await page.keyboard.press('ArrowRight');
  expect(await textOf(page)).toBe(SCENARIO.replace('3p', '8p'));

  // Its room follows the other's value.
  await page.getByRole('slider', { name: 'maxTh' }).press('End');
  await page.getByRole('slider', { name: 'minTh' }).press('End');
  await reach(page, 'drawing', 'done');
  expect(await textOf(page)).toBe(SCENARIO.replace('3p', '30p').replace('9p', '80p'));
});

test('a second queue gets the second lane under its whole name, and the replay plays again', async (context) => {
  const { page } = await open(context, { 'own.yaml': SCENARIO.replace(/ {2}red.*\n/, '') });
  const name = 'codel, as its authors meant';
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.waitForSelector('#replay[aria-busy=false]');
  await page.getByRole('slider', { name: 'Time' }).press('End');
  await page.locator('#replay-speed').selectOption('1/100');

  await typeAtEnd(page, `  ${name}: { type: codel, limit: 30p }`);
  await page.getByRole('button', { name: 'Pause' }).waitFor();
  expect(Number(await page.getByRole('slider', { name: 'Time' }).inputValue())).toBeLessThan(0.5);
  const menus = await page.locator('.lane select').evaluateAll((all: HTMLSelectElement[]) =>
    all.map((menu) => {
      const pen = Object.assign(document.createElement('canvas').getContext('2d'), {
        font: getComputedStyle(menu).font,
      });
      return [menu.value, pen.measureText(menu.value).width < menu.clientWidth];
    }),
  );
  expect(menus).toEqual([
    ['fifo', true],
    [name, true],
  ]);
});
