import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { devDependencies, version } from '../../package.json';
import { inScratchFolder } from './scratch.js';

/** Something that this package does not bring. */
export interface Need {
  readonly name: string;
  /** A command that gets it. */
  readonly install: string;
  isMet(): boolean;
}

export function programPath(name: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

export function program(name: string, debianPackage: string = name): Need {
  return { name, install: `apt-get install ${debianPackage}`, isMet: () => programPath(name) !== undefined };
}

export function library(name: keyof typeof devDependencies): Need {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  return {
    name,
    install: `npm install '${name}@${devDependencies[name].replace('workspace:*', version)}'`,
    isMet: () => folders.some((folder) => existsSync(join(folder, name, 'package.json'))),
  };
}

export const NS3_LIBRARIES: readonly string[] = [
  'applications',
  'core',
  'internet',
  'network',
  'point-to-point',
  'traffic-control',
].map((name) => `-lns3-${name}`);

export const NS3: Need = {
  name: 'ns-3 with a C++ compiler',
  install: 'apt-get install g++ libns3-dev libgsl-dev libsqlite3-dev',
  isMet: () =>
    inScratchFolder((cwd) => {
      const input = '#include <ns3/ptr.h>\nint main() {}';
      return spawnSync('g++', ['-std=c++17', '-x', 'c++', '-', ...NS3_LIBRARIES], { cwd, input }).status === 0;
    }),
};
