import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { root } from '../../../test/support/cli.js';

async function example(name: string, ...args: string[]) {
  return (await promisify(execFile)(process.execPath, [`examples/live/${name}.mjs`, ...args], { cwd: root })).stdout;
}

test('in the voice example, DiffRED keeps losses apart and RED does not', async () => {
  const output = await example('voice-over-udp', '3');
  const [redLoss, redRepeats, loss, repeats] = (output.match(/[\d.]+(?=%)/g) ?? []).map(Number);
  expect(Math.min(redLoss, loss)).toBeGreaterThan(10);
  expect(repeats).toBeLessThan(redRepeats);
});

// A busy machine can hold up either viewer for longer than maxAge, so outbox.test.ts has the figures, in virtual time.
test('in the video example, the slow viewer gets fewer frames, and both get theirs in order', async () => {
  const output = await example('video-to-viewers', '3');
  const [fast, slow] = [...output.matchAll(/(\d+) of 87 others, 0 out of order/g)].map((match) => Number(match[1]));
  expect(slow).toBeLessThan(fast);
});

test('the log shipper loses lines, but no error', async () => {
  const lines = [...(await example('ship-logs')).matchAll(/(\d+) of \1 errors, (\d+) of (\d+) others/g)];
  expect(lines.map(([, , received, logged]) => Number(received) < Number(logged))).toEqual([true, true, true]);
});
