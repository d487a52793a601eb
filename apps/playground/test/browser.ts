import { readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { chromium, firefox, type Browser, type Download, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished, type TestContext } from 'vitest';
import { aqm, scratch } from '../../../test/support/cli.js';
import { needsProgram } from '../../../test/support/needs.js';

export const SCENARIO = `# Two downloads.
duration: 8s
warmup: 2s
seeds: 2
bottleneck: { rate: 2Mbps, delay: 10ms }
flows:
  - { name: bulk, type: tcp, variant: sack, count: 2, ecn: true, start: [0s, 1s] }
  - { name: noise, type: poisson, rate: 400kbps, packetSize: 200B }
compare:
  fifo: { type: droptail, limit: 30p }
  red: { type: red, limit: 30p, minTh: 3p, maxTh: 9p, ecn: true }
`;

/** UDP over IPv4 over Ethernet: 400 frames of 1,000 bytes, one every 5 ms. */
export function capture(): Buffer {
  const records = Array.from({ length: 400 }, (_, frame) => {
    const record = Buffer.alloc(16 + 42);
    [Math.floor(frame / 200), (frame % 200) * 5000, 42, 1000].forEach((value, at) =>
      record.writeUInt32LE(value, 4 * at),
    );
    record.write('0800450003da000000004011', 16 + 12, 'hex');
    record.writeUInt16BE(frame, 16 + 18);
    record.write('c0000201c6336401138813890', 16 + 26, 'hex');
    return record;
  });
  return Buffer.concat([Buffer.from(new Uint32Array([0xa1b2c3d4, 0x40002, 0, 0, 42, 1]).buffer), ...records]);
}

/** Firefox finds no host by name, starts none of its services, and stops if it still connects to another machine. */
const NO_CALLS = {
  firefoxUserPrefs: {
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'services.settings.server': 'data:,#remote-settings-dummy/v1',
    'extensions.update.enabled': false,
    'dom.push.connection.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
  },
  env: { PATH: process.env.PATH, HOME: userInfo().homedir, MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1' },
};

const LAUNCH = {
  chromium: (executablePath: string) => chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] }),
  // This channel drives an ordinary Firefox, by WebDriver BiDi. It tells of no download, so they go to a folder.
  'firefox-esr': (executablePath: string, downloadsPath: string) =>
    firefox.launch({ executablePath, downloadsPath, channel: 'moz-firefox', ...NO_CALLS }),
};

/** One for all the tests of a file. */
let browser: Browser | undefined;
afterAll(() => browser?.close());

/** Opens what `aqm play --out` writes, from its file and offline. The test fails on any request or complaint. */
export async function open(
  context: TestContext,
  files: Record<string, string | Buffer> = {},
  hash = '',
  engine: keyof typeof LAUNCH = 'chromium',
) {
  const executablePath = needsProgram(context, engine);
  const cwd = scratch({ 'own.yaml': SCENARIO, ...files });
  expect((await aqm(['play', 'own.yaml', '--out', 'site'], { cwd })).status).toBe(0);
  const url = pathToFileURL(join(cwd, 'site/index.html')).href;
  browser ??= await LAUNCH[engine](executablePath, cwd);
  const profile = await browser.newContext({ offline: true, reducedMotion: 'reduce' });
  profile.setDefaultTimeout(90_000);
  const page = await profile.newPage();
  const unwanted: string[] = [];
  page.on(
    'request',
    (request) => /^(blob|data):/.test(request.url()) || request.isNavigationRequest() || unwanted.push(request.url()),
  );
  page.on('console', (message) => unwanted.push(message.text()));
  page.on('pageerror', (error) => unwanted.push(error.message));
  onTestFinished(async () => {
    await profile.close();
    expect(unwanted).toEqual([]);
  });
  await page.goto(url + hash);
  return { page, cwd, url };
}

export const reach = (page: Page, ...states: string[]) =>
  page.waitForSelector(states.map((s) => `[data-state=${s}]`).join());
export const textOf = async (page: Page) => (await page.locator('.cm-line').allTextContents()).join('\n');

async function save(page: Page, button: RegExp): Promise<Download> {
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  return (await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: button }).click()]))[0];
}

export async function saved(page: Page, button: RegExp): Promise<string> {
  return readFileSync(await (await save(page, button)).path(), 'utf8');
}

/** Saves the scenario into an empty folder, and returns that with the arguments that the page says run it. */
export async function takenAway(page: Page) {
  const download = await save(page, /The scenario/);
  const [name, bytes] = [download.suggestedFilename(), readFileSync(await download.path())];
  const words = (await page.locator('#save-command').textContent()).match(/(?<=')\S[^']*(?=')|[^\s']+/g);
  return { cwd: scratch(name.endsWith('.zip') ? unzipSync(bytes) : { [name]: bytes }), args: words.slice(1) };
}

/** Gives the page's scenario to the command line, and returns the results on which the two agree. */
export async function sameAsCommandLine(page: Page, name: string) {
  await reach(page, 'drawing', 'done');
  const { cwd, args } = await takenAway(page);
  expect(args[1]).toBe(name);
  const results = JSON.parse(await saved(page, /as JSON/));
  expect(results).toEqual(JSON.parse((await aqm([...args, '--json', '--jobs', '1'], { cwd })).stdout));
  return results;
}

export const choose = (page: Page, files: Record<string, string | Buffer>) =>
  page.setInputFiles(
    '#files',
    Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
  );

/** As Ctrl+V does, outside the editor. */
export const paste = (page: Page, text: string) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);

export async function typeAtEnd(page: Page, text: string): Promise<void> {
  await page.locator('.cm-content').press('ControlOrMeta+End');
  await page.keyboard.insertText(text);
}
