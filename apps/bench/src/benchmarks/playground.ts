import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import { programPath } from '../support/needs.js';
import { printTable } from '../support/table.js';
import { CLI, timeProcess } from '../support/time-process.js';

/** In milliseconds. */
interface Edit {
  readonly firstChart: number;
  readonly longestStall: number;
}

const EDITS: number = 7;
const EXAMPLE: string = 'calls-beside-downloads';

/**
 * Runs in the page. It times the next input up to the frame after the first new chart is in place. Until every chart
 * is, it also keeps the longest gap between the ticks of a timer, which is as long as any input could have waited.
 */
const WATCH: string = `void (window.watched = new Promise((resolve) => {
  addEventListener('beforeinput', ({ timeStamp: start }) => {
    let [firstChart, longestStall, last] = [undefined, 0, start];
    const charts = new MutationObserver(() => {
      if (document.body.dataset.state === 'running' || !document.querySelector('figure[aria-busy=false] svg')) return;
      charts.disconnect();
      requestAnimationFrame(() => setTimeout(() => (firstChart = performance.now() - start)));
    });
    charts.observe(document.getElementById('report'), { subtree: true, attributeFilter: ['aria-busy'] });
    const timer = setInterval(() => {
      longestStall = Math.max(longestStall, -last + (last = performance.now()));
      if (firstChart === undefined || document.body.dataset.state !== 'done') return;
      clearInterval(timer);
      resolve({ firstChart, longestStall });
    }, 10);
  }, { once: true, capture: true });
}))`;

/** The replay plays during the edit, as it does for a user, and stands still while the command line is timed. */
async function timeEdit(page: Page, text: string): Promise<Edit> {
  await page.click('#play');
  await page.evaluate(WATCH);
  await page.fill('.cm-content', text);
  const edit = await page.evaluate<Edit>('watched');
  await page.getByRole('slider', { name: 'Time' }).fill('0');
  return edit;
}

function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1];
}

async function timeEdits(page: Page, folder: string): Promise<number[][]> {
  execFileSync(process.execPath, [CLI, 'init', EXAMPLE], { cwd: folder });
  const example = readFileSync(join(folder, `${EXAMPLE}.yaml`), 'utf8');
  const file = join(folder, 'edited.yaml');
  timeProcess(CLI, 'play', '--out', folder);
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
  await page.waitForSelector('[data-state=done] #replay[aria-busy=false]');
  await page.getByRole('slider', { name: 'Time' }).fill('0');
  const rows: number[][] = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    // A new delay changes every run.
    const text = example.replace('delay: 20ms', `delay: ${20 + edit}ms`);
    writeFileSync(file, text);
    const command = 1000 * timeProcess(CLI, 'run', file).seconds;
    const { firstChart, longestStall } = await timeEdit(page, text);
    rows.push([command, firstChart, firstChart / command, longestStall]);
  }
  return rows;
}

export async function run(): Promise<void> {
  const executablePath = programPath('chromium');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
  const folder = mkdtempSync(join(tmpdir(), 'aqm-bench-'));
  try {
    const page = await browser.newPage({ offline: true, viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(120_000);
    const rows = await timeEdits(page, folder);
    const over = (pick: (values: number[]) => number): number[] =>
      rows[0].map((_, column) => pick(rows.map((row) => row[column])));
    const summary = { First: rows[0], Median: over(median), Most: over((values) => Math.max(...values)) };
    printTable(
      [`Of ${EDITS} edits`, '`aqm run` (ms)', 'First chart (ms)', 'Ratio', 'Longest stall (ms)'],
      Object.entries(summary).map(([name, row]) => [name, ...row.map((value, at) => value.toFixed(at === 2 ? 2 : 0))]),
    );
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
