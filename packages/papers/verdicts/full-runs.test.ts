import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { PAPER_NAMES } from '../src/papers.js';
import { recordOf } from './record.js';

const cli = fileURLToPath(new URL('../../../apps/cli/dist/aqm.js', import.meta.url));

test.each(PAPER_NAMES)('the full run of %s gives the verdicts on record', async (name) => {
  const { stdout } = await promisify(execFile)(process.execPath, [cli, 'reproduce', name, '--json']);
  await expect(recordOf(JSON.parse(stdout))).toMatchFileSnapshot(`${name}.json`);
});
