// Packs the named packages and those that they need, or else all, into tarballs/.
import { join } from 'node:path';
import { main, ROOT } from './commands.js';
import { pack } from './pack.js';
import { withDependencies } from './workspace.js';

await main(async (names) => console.log((await pack(withDependencies(names), join(ROOT, 'tarballs'))).join('\n')));
