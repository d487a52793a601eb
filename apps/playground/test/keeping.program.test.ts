import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { readScenario } from '@aqm/study';
import { aqm, root } from '../../../test/support/cli.js';
import { hashOf } from '../src/link.js';
import { capture, choose, open, paste, reach, SCENARIO, takenAway, textOf, typeAtEnd } from './browser.js';

const REPLAY = `duration: 3s
bottleneck: { rate: 1Mbps, delay: 1ms, queue: { type: droptail, limit: 20p } }
flows: [{ type: trace, file: wan.pcap }]
`;

const shows = (page: Page, text: string) => expect.poll(() => textOf(page), { timeout: 90_000 }).toBe(text);
const says = (page: Page, text: string | RegExp) => page.locator('#notices').getByText(text).waitFor();
const undo = (page: Page) => page.getByRole('button', { name: 'Undo' }).click();
const shelved = (page: Page): Promise<string[]> =>
  page.evaluate(() => Object.values(localStorage).map((each) => JSON.parse(each).work.text));

async function runs(page: Page): Promise<void> {
  await reach(page, 'drawing', 'done', 'error');
  expect(await page.locator('#problems').textContent()).toBe('');
}

test('edits and dropped files survive a reload, Back, a link and a second tab', async (context) => {
  const { page, url } = await open(context);
  await choose(page, { 'replay.yaml': REPLAY, 'wan.pcap': capture() });
  await shows(page, REPLAY);
  await runs(page);
  await page.getByText('Kept in this browser.').waitFor();
  await typeAtEnd(page, '# one');
  await page.keyboard.insertText('!');
  const edited = `${REPLAY}# one!`;
  await page.reload();
  await shows(page, edited);
  await runs(page);

  await page.goto('about:blank');
  await page.goBack();
  await shows(page, edited);
  await page.selectOption('#starter', 'own.yaml');
  await shows(page, SCENARIO);
  await page.goBack();
  await shows(page, edited);
  await runs(page);

  const other = await page.context().newPage();
  await other.goto(url + (await hashOf({ name: 'replay.yaml', text: SCENARIO })));
  await says(other, 'Your earlier ones are under "Start from"');
  await typeAtEnd(other, '# linked');
  await other.reload();
  await shows(other, `${SCENARIO}# linked`);
  await other.selectOption('#starter', { index: 2 });
  await shows(other, edited);
  await runs(other);
  await typeAtEnd(other, ' there');
  await expect.poll(() => shelved(page)).toContain(`${edited} there`);
  await typeAtEnd(page, ' here');
  await Promise.all([page.reload(), other.reload()]);
  await Promise.all([shows(page, `${edited} here`), shows(other, `${edited} there`)]);
  expect((await shelved(page)).sort()).toEqual([`${SCENARIO}# linked`, `${edited} here`, `${edited} there`]);

  // With no file of its own, the page opens a new tab with the latest work.
  await other.goto(pathToFileURL(join(root, 'apps/playground/dist/index.html')).href);
  await shows(other, `${edited} here`);

  page.on('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Forget my work' }).click();
  await says(page, 'keeps no scenario or file');
  expect(await shelved(page)).toEqual([]);
  await other.reload();
  await says(other, 'has not kept wan.pcap');
});

test('the page says what it cannot keep, and the text survives a reload with storage full or refused', async (context) => {
  const { page, cwd } = await open(context);
  await page.locator('.cm-content').fill('# big.pcap');
  const big = join(cwd, 'big.pcap');
  writeFileSync(big, '');
  truncateSync(big, 50_000_001);
  await page.setInputFiles('#files', big);
  await says(page, 'cannot keep big.pcap: the limit is 50 MB');

  await page.evaluate(() => {
    localStorage.clear();
    for (let size = 1 << 22; size > 0; size >>= 1) {
      try {
        localStorage.setItem(String(size), 'x'.repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await choose(page, { 'replay.yaml': REPLAY });
  await says(page, 'has no room for your scenario');
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    Object.defineProperties(window, { localStorage: { get }, indexedDB: { get } });
  });
  await page.reload();
  await shows(page, REPLAY);
  await choose(page, { 'wan.pcap': capture() });
  await says(page, /cannot keep wan.pcap: this browser/);
  await typeAtEnd(page, '# mine');
  await page.reload();
  await shows(page, `${REPLAY}# mine`);
  await says(page, 'has not kept wan.pcap');
});

test('undo brings back the files, plug-in and name, and neither a wrong file nor an error loses anything', async (context) => {
  const { page } = await open(context);
  for (const [starter, replace] of [
    ['cellular', () => page.selectOption('#starter', 'own.yaml')],
    ['own-discipline', () => choose(page, { 'other.yaml': SCENARIO })],
  ] as const) {
    await page.selectOption('#starter', starter);
    await page.locator('.cm-content').fill((await textOf(page)).replace(/duration: .*/, 'duration: 11s'));
    const edited = await textOf(page);
    await replace();
    await shows(page, SCENARIO);
    await undo(page);
    await shows(page, edited);
    await runs(page);
    expect((await takenAway(page)).args[1]).toBe(`${starter}.yaml`);
  }

  await page.selectOption('#starter', 'own.yaml');
  await page.setViewportSize({ width: 390, height: 700 });
  await runs(page);
  await page.locator('footer').scrollIntoViewIfNeeded();
  const bytes = Buffer.from('\x89PNG\r\n\x1a\nSECRET\0\x01\x02\nSECRET,1\n', 'latin1');
  const wrong = {
    'package.json': '{ "name": "SECRET", "links": [] }',
    'ci.yml': 'on: SECRET',
    'cut.json': '{"a": SECRET',
  };
  await choose(page, { ...wrong, 'photo.png': bytes, 'photo.csv': bytes, 'notes.txt': 'SECRET: a qdisc\n' });
  await says(page, 'notes.txt was not opened');
  const notice = await page.locator('#notice').textContent();
  expect(notice.match(/was not opened/g)).toHaveLength(6);
  expect(notice).not.toMatch(/SECRET|PNG/);
  const { y, height } = await page.locator('#notices').boundingBox();
  expect([y > 0, y + height < 700]).toEqual([true, true]);
  expect(await textOf(page)).toBe(SCENARIO);

  await page.setViewportSize({ width: 1280, height: 800 });
  await typeAtEnd(page, '  third: [');
  await paste(page, 'tc qdisc add dev eth0 root pie');
  await says(page, 'Your paste is kept');
  await page.reload();
  await page.locator('.cm-content').fill(SCENARIO);
  await shows(page, `${SCENARIO}  pasted: { tc: 'tc qdisc add dev eth0 root pie' }\n`);
});

test('every starter is saved with all that the command line needs, and Share names the files that a link lacks', async (context) => {
  const own = REPLAY.replace('wan.pcap', 'data/../data/wan.pcap');
  const { page } = await open(context, { 'own.yaml': own, 'data/wan.pcap': capture() });
  const lacking = async () => {
    await page.getByRole('button', { name: 'Share' }).click();
    await page.getByRole('button', { name: 'Copy' }).waitFor();
    await page.keyboard.press('Escape');
    return page.locator('#link-lacks').textContent();
  };
  expect(await lacking()).toContain('does not hold data/../data/wan.pcap');

  const ids = await page.locator('#starter optgroup option').evaluateAll((all) => all.map(({ value }) => value));
  expect(ids.length).toBeGreaterThan(15);
  for (const id of ids) {
    await page.evaluate((id) => {
      const menu = document.querySelector<HTMLSelectElement>('#starter');
      menu.value = id;
      menu.dispatchEvent(new Event('change'));
      document.querySelector<HTMLElement>('#run').click();
    }, id);
    const { cwd, args } = await takenAway(page);
    const file = join(cwd, args[1]);
    if (args.length > 2 || id === 'own.yaml') {
      writeFileSync(file, readFileSync(file, 'utf8').replace('duration: 60s', 'duration: 11s'));
      expect((await aqm([...args, '--jobs', '1'], { cwd })).status, id).toBe(0);
    } else {
      // This checks the scenario and finds its files as aqm run does, which would take minutes for them all.
      await readScenario(file);
    }
  }
  await page.selectOption('#starter', 'cellular');
  expect(await lacking()).toBe('');
});
