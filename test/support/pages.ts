import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './cli.js';

const inside = (folder: string) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
export const read = (file: string) => readFileSync(join(root, file), 'utf8');

/** Every README and page of the manual, relative to the root. */
export const pages = [
  ...['.', ...['packages', 'apps', 'examples'].flatMap(inside)].map((folder) => join(folder, 'README.md')),
  ...inside('docs'),
].filter((file) => file.endsWith('.md') && existsSync(join(root, file)));

export const FENCED = /^ *```(\w*)\n([^]*?)^ *```$/gm;
