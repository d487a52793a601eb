import { readFileSync } from 'node:fs';
import { loadScenario } from '@aqm/scenario';
import { expect, test } from 'vitest';
import { firstGuess, isSuspect, queueOf, rateOf } from '../src/line/line.js';
import { lineScenario, searchScenario } from '../src/line/scenarios.js';
import { isPart, isScenario, isTc, plainPaste } from '../src/rewrite.js';
import { findRate, readListing } from '../src/worker/listing.js';

const OPENWRT = readFileSync(new URL('fixtures/openwrt.txt', import.meta.url), 'utf8');
const SCRIPT = `tc qdisc add dev eth0 root fq_codel
tc qdisc add dev eth1 root handle 1: htb default 2
tc class add dev eth1 parent 1: classid 1:1 htb rate 1mbit
tc class add dev eth1 parent 1:1 classid 1:2 htb rate 500kbit ceil 1mbit
tc class add dev eth1 parent 1:1 classid 1:3 htb rate 500kbit ceil 1mbit
tc qdisc add dev eth1 parent 1:2 fq_codel
tc qdisc add dev eth1 ingress`;
const FILTER = 'tc filter add dev eth1 parent ffff: protocol all u32 match u32 0 0';
const REDIRECTED = `${SCRIPT}\n${FILTER} action mirred egress redirect dev down\ntc qdisc add dev down root cake bandwidth 3mbit`;
const JSON_QDISCS = JSON.stringify([
  { kind: 'cake', handle: '8001:', dev: 'ifb4wan', root: true, options: { bandwidth: 375000 } },
  { kind: 'cake', handle: '8002:', dev: 'wan', root: true, options: { bandwidth: 125000 } },
]);

const lineOf = (listing: string) => firstGuess(listing, readListing({ listing }).devices);

test.each([
  ['class htb 1:10 parent 1:1 prio 0 rate 600Kbit', true],
  ['class hfsc 1: root', true],
  ['+---(1:1) htb rate 1Mbit ceil 1Mbit', true],
  ['filter parent 1: protocol ip pref 1 u32 chain 0', true],
  ['[{"class":"htb","handle":"1:1","root":true,"rate":125000}]', true],
  ['[{"parent":"1:","protocol":"ip","pref":1,"kind":"u32"}]', true],
  [JSON_QDISCS, false],
  ['${TC} qdisc add dev x root pie', false],
])('%s is for tc, and lacks its qdisc: %s', (text, lacks) => {
  expect([isTc(text), isPart(text), isScenario(text)]).toEqual([true, lacks, false]);
});

test('other text is neither for tc nor a scenario, and a scenario with an error is one', () => {
  for (const text of ['class Queue {}', '{"kind":"Pod","links":[]}', 'a qdisc is a queue', '']) {
    expect([isTc(text), isScenario(text)], text).toEqual([false, false]);
  }
  expect(['duration: 5s\nflows: [', '{"duration": "5s", "flows": ['].map(isScenario)).toEqual([true, true]);
});

test.each([
  [OPENWRT.replace('22Mbit', '1Mbit').replace('90Mbit', '3Mbit'), 'wan', 'ifb4wan'],
  [JSON_QDISCS, 'wan', 'ifb4wan'],
  [REDIRECTED, 'eth1', 'down'],
  [`${SCRIPT}\n${FILTER} police rate 3mbit burst 100k drop`, 'eth1', undefined],
])('listing %# holds uploads to 1 Mbit/s and downloads to 3', (listing, upload, download) => {
  const line = lineOf(listing);
  expect([line.upload.device.name, line.download.device?.name]).toEqual([upload, download]);
  const measured = { ...line, upload: { ...line.upload, rate: 2e6 }, download: { ...line.download, rate: 6e6 } };
  const { groups } = loadScenario(lineScenario(measured)).run(0).run;
  // Each is on for 10 of the 25 seconds.
  for (const share of [groups.uploads.goodputBps / 0.4e6, groups.downloads.goodputBps / 1.2e6]) {
    expect(share).toBeGreaterThan(0.75);
    expect(share).toBeLessThan(1);
  }
});

test("a device's part of a listing has nothing of the others", () => {
  const { tc } = queueOf(OPENWRT, lineOf(OPENWRT).upload.device);
  expect(tc.match(/dev \S+/g)).toEqual(['dev wan', 'dev wan']);
});

test('a listing may be copied from a terminal with colours, or from a web page', () => {
  const copied = OPENWRT.replace(/^qdisc /gm, '\x1b[32mqdisc\x1b[0m\u00a0').replaceAll('\n', '\r\n');
  expect([isTc(copied.slice(copied.indexOf('\n'))), plainPaste(copied)]).toEqual([true, OPENWRT.trim()]);
});

test('a rise of the pings makes a shaper suspect, unless the other direction explains it', () => {
  const line = { ...lineOf(OPENWRT), idle: 0.02, loaded: 0.2 };
  expect(rateOf(line, 'download').rate).toBeLessThan(90e6);
  expect(rateOf({ ...line, loaded: 0.025 }, 'download').rate).toBeGreaterThan(90e6);
  expect(isSuspect({ ...line, upload: { ...line.upload, rate: 18e6 } }, 'download')).toBe(false);
});

test.each([
  ['upload', 'cake bandwidth 5mbit', 1],
  // 1,540 bytes fill 33 cells of 53.
  ['upload', 'cake bandwidth 5mbit atm overhead 40', (33 * 53) / 1514],
  ['upload', SCRIPT, 1],
  ['download', REDIRECTED, 1],
] as const)('the search %#, for the %s, ends a little below the line', async (direction, listing, charge) => {
  const line = lineOf(listing);
  const text = searchScenario({ ...line, [direction]: { ...line[direction], rate: 1.5e6 } }, direction);
  const { met, bps } = await findRate(text, () => undefined);
  expect(met).toBe(true);
  expect(bps / charge / 1.5e6).toBeGreaterThan(0.8);
  expect(bps / charge / 1.5e6).toBeLessThan(0.95);
});
