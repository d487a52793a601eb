// A scenario as the command line needs it.
import { downloadZip } from 'client-zip';
import { fileOf, lastPart, type ScenarioFiles } from './source.js';

export interface TakeAway {
  /** The scenario, or a zip of it and its files. */
  readonly name: string;
  readonly content: () => Promise<Blob>;
  readonly command: string;
}

const PLUGIN: string = 'deadline.mjs';

export function forShell(word: string): string {
  const plain = word.replace(/^-/, './-').replace(/\p{Cc}/gu, '?');
  return /^[\w./:@+-]+$/.test(plain) ? plain : `'${plain.replaceAll("'", "'\\''")}'`;
}

/** A zip holds nothing outside its own folder, so such a file moves beside the scenario. */
function placeOf(path: string): string {
  return /^(\/|\w:)|\\|(^|\/)\.\.\//.test(path) ? lastPart(path) : path.replace(/^(\.\/)+/, '');
}

/** `paths` are those of the files that the scenario names. */
export function takeAway(source: ScenarioFiles, paths: readonly string[]): TakeAway {
  const { name, examplePlugin, measured = [] } = source;
  const plugins = examplePlugin ? [PLUGIN] : [];
  const files = [...new Set([...paths, ...plugins, ...measured])].flatMap((path) => {
    const input = fileOf(source, path);
    return input ? { name: placeOf(path), input } : [];
  });
  const text = paths.reduce((edited, path) => edited.replaceAll(path, () => placeOf(path)), source.text);
  const command = [
    `aqm run ${forShell(name)}`,
    ...plugins.map((plugin) => `--plugin ./${plugin}`),
    ...measured.map((file) => `--measured ${forShell(file)}`),
  ].join(' ');
  if (files.length === 0) return { name, command, content: () => Promise.resolve(new Blob([source.text])) };
  const content = (): Promise<Blob> => downloadZip([{ name, input: text }, ...files]).blob();
  return { name: name.replace(/(\.[^.]*)?$/, '.zip'), command, content };
}
