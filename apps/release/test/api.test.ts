import { expect, test } from 'vitest';
import { publicPackages } from '../workspace.js';
import { recordOf } from './record.js';

const ADVICE = 'The public API changed. If that is meant, add a changeset and run: npm run api';

test.each(publicPackages().map(({ name }) => name.replace('@aqm/', '')))(
  '%s has the API of its record',
  async (name) => {
    await expect(await recordOf(name), ADVICE).toMatchFileSnapshot(`../api/${name}.txt`);
  },
);
