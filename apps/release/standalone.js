// npm runs this, as `prepare`, when the repository is installed from a git URL or packed. It cannot follow
// `workspace:` versions, so the root package carries the built command line with all its dependencies.
import { realpathSync, rmSync } from 'node:fs';
import { installFor, pnpm, run } from './commands.js';

const { npm_config_user_agent: agent = '', INIT_CWD: calledFrom = '.', npm_command: command = '' } = process.env;
const ownInstall = ['install', 'ci'].includes(command) && realpathSync(calledFrom) === realpathSync('.');
// An older npm runs `prepare` in spite of --ignore-scripts, with which aqm-add asks for no command line.
const isUnwanted = process.env.npm_config_ignore_scripts === 'true';
if (!agent.startsWith('npm/') || ownInstall || isUnwanted) process.exit(0);

rmSync('standalone', { recursive: true, force: true });
installFor(['@aqm/cli']);
pnpm('run', 'build:cli');
// npm packs no symbolic links, and can stall on hard ones.
const plainFiles = ['--config.node-linker=hoisted', '--config.package-import-method=copy'];
pnpm('--filter=@aqm/cli', 'deploy', '--prod', '--config.inject-workspace-packages=true', ...plainFiles, 'standalone');
run([process.execPath, 'apps/release/copy-examples.js', 'standalone']);
