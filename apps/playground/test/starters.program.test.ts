import { expect, test } from 'vitest';
import { open, reach } from './browser.js';

/** The start of its title, and the lines of each panel. */
const PAPERS = {
  diffred: ['Fig. 8', 'RED', 'DiffRED', 'no subsampling', 'gentle and pushOut'],
  brd: ['After Fig. 5', 'BRD', 'JoBS', 'PractQoS'],
  'tcp-model': ['After Fig. 7', 'wq 0.1', 'wq 0.3', 'wq 0.5'],
  sdp: ['After Figs. 8', 'SDP', 'RED', 'drop-tail', 'NCQ+'],
  'drop-strategies': ['After Figs. 4', 'last', 'arrival'],
};

test('no starter opens with a warning, and a paper opens on its figure', { timeout: 400_000 }, async (context) => {
  const { page } = await open(context);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  const options = page.locator('#starter optgroup:is([label=Examples], [label=Papers]) option');
  const ids = await options.evaluateAll((all) => all.map((option) => option.value));
  expect(ids).toEqual(expect.arrayContaining(['bufferbloat', ...Object.keys(PAPERS)]));
  for (const id of ids) {
    await page.selectOption('#starter', id);
    await reach(page, 'drawing', 'done', 'error');
    expect(await page.locator('#introduction').textContent(), id).not.toBe('');
    expect(await page.locator('#summary p').count(), id).toBeGreaterThan(0);
    expect(await page.locator('#summary aside p').allTextContents(), id).toEqual([]);
    if (!(id in PAPERS)) continue;

    await reach(page, 'done');
    const [title, ...queues] = PAPERS[id];
    const figure = page.locator('figure').first();
    expect(await figure.locator('h3').textContent()).toContain(title);
    expect((await figure.boundingBox()).y).toBeLessThan(600);
    const panels = await figure
      .locator('.panel')
      .evaluateAll((all) => all.map(({ dataset }) => JSON.parse(dataset.tips)));
    expect(panels.length).toBeGreaterThan(0);
    for (const { series } of panels)
      expect(series.map(({ name, points }) => points.length >= 5 && name)).toEqual(queues);
  }

  const paint = (line) => [getComputedStyle(line).stroke, getComputedStyle(line.ownerSVGElement).filter];
  expect(await page.locator('.mark-line').first().evaluate(paint)).toEqual(['rgb(69, 155, 230)', 'none']);
});
