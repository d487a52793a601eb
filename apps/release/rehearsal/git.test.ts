import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, test } from 'vitest';
import { Sandbox } from './sandbox.js';

test('the command line installs from a git URL and runs an example', async () => {
  const sandbox = new Sandbox();
  onTestFinished(() => sandbox.remove());
  const repository = await sandbox.repository();
  const prefix = sandbox.folder('global');
  const url = `git+${pathToFileURL(repository)}`;
  await sandbox.run(sandbox.path, ['npm', 'install', '--global', '--install-links', '--prefix', prefix, url]);
  rmSync(repository, { recursive: true });
  await sandbox.tryCommandLine(join(prefix, 'bin/aqm'));
});
