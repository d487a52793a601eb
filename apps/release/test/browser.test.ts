import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../../test/support/cli.js';
import { needsProgram } from '../../../test/support/needs.js';

const thresholds = { minTh: 5, maxTh: 15, weight: 0.02 };
const disciplines = [
  { name: 'red', factory: 'red', options: thresholds },
  { name: 'diffred', factory: 'diffRed', options: thresholds },
  { name: 'brd', factory: 'brd', options: { lossBounds: [0.1] } },
  { name: 'sdp', factory: 'sdp', options: thresholds },
];

/** The built package with all its exports and what they need of other packages, as the global `aqm`. */
async function bundle(name: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export * from '@aqm/${name}';`, resolveDir: join(root, 'packages', name) },
    bundle: true,
    minify: true,
    platform: 'browser',
    globalName: 'aqm',
    tsconfigRaw: {},
    write: false,
  });
  return outputFiles[0].text;
}

/** Three arrivals for every two departures. It is sent to the page as text, so it uses nothing around it. */
function overload({ factory, options }) {
  let state = 1;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const counts = { delivered: 0, dropped: 0, waiting: 0 };
  const queue = globalThis.aqm[factory]({ limit: 50, random, onDrop: () => counts.dropped++, ...options });
  for (let index = 0; index < 30_000; index++) {
    queue.enqueue({ size: 1000, class: index % 2 }, index / 1000);
    if (index % 3 > 0 && queue.dequeue(index / 1000)) counts.delivered++;
  }
  return { ...counts, waiting: queue.length };
}

test.each(disciplines)('@aqm/$name bundles with core to under 5 kB gzipped', async ({ name }) => {
  const bytes = gzipSync(await bundle(name)).length;
  console.log(`@aqm/${name}: ${bytes} bytes gzipped`);
  expect(bytes).toBeLessThan(5000);
});

test('each bundle sheds an overload in Chromium exactly as it does in Node', async (context) => {
  const executablePath = needsProgram(context, 'chromium');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  for (const discipline of disciplines) {
    const content = await bundle(discipline.name);
    await page.addScriptTag({ content });
    const counts = await page.evaluate(overload, discipline);
    expect(counts.delivered + counts.dropped + counts.waiting).toBe(30_000);
    expect(counts.dropped / 30_000).toBeCloseTo(1 / 3, 1);
    expect(counts).toEqual(runInNewContext(`${content};(${overload})(discipline)`, { discipline }));
  }
});
