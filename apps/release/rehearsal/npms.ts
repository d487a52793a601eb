import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Sandbox } from './sandbox.js';

/** The npm that came with Node 20.0, and the latest, which needs a current Node. */
const VERSIONS = { oldest: '9.6.4', newest: 'latest' };

export type Npm = keyof typeof VERSIONS;

export const NPMS = Object.keys(VERSIONS) as Npm[];

/** Installs an npm, and gives the variables of a shell that has it. */
export async function shellWith(sandbox: Sandbox, npm: Npm): Promise<Record<string, string>> {
  const folder = sandbox.folder(`npm-${npm}`, { 'package.json': '{}' });
  await sandbox.run(folder, ['npm', 'install', `npm@${VERSIONS[npm]}`]);
  const bin = sandbox.folder(`npm-${npm}/bin`);
  const node = npm === 'oldest' ? process.execPath : (process.env.AQM_CURRENT_NODE ?? process.execPath);
  symlinkSync(node, join(bin, 'node'));
  for (const name of ['npm', 'npx']) symlinkSync(join(folder, `node_modules/npm/bin/${name}-cli.js`), join(bin, name));
  return { PATH: [bin, sandbox.env.PATH].join(delimiter) };
}
