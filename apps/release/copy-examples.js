// Puts the examples inside a copy of the command line's package, for `aqm init`.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const [target] = process.argv.slice(2);
rmSync(join(target, 'examples'), { recursive: true, force: true });
cpSync(new URL('../../examples', import.meta.url), join(target, 'examples'), {
  recursive: true,
  filter: (path) => !existsSync(join(path, 'package.json')),
});
