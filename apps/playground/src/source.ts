/** All that a worker needs to load a scenario. */
export interface ScenarioFiles {
  /** The scenario's file name, which messages use. */
  readonly name: string;
  readonly text: string;
  /** The only files that its runs can open. */
  readonly files: ReadonlyMap<string, Blob>;
  /** Whether it may use the discipline of examples/deadline.mjs, which is built into the page. */
  readonly examplePlugin?: boolean;
  /** The names of the files that the results are set beside, as by `aqm run --measured`. */
  readonly measured?: readonly string[];
}

/** A browser does not tell a dropped file's folder, so a path also finds the file of its last part. */
export function fileOf({ files }: Pick<ScenarioFiles, 'files'>, path: string): Blob | undefined {
  return files.get(path) ?? files.get(lastPart(path));
}

export function lastPart(path: string): string {
  return path.replace(/^.*[\\/]/, '');
}

/** With the line ends that the editor gives it. */
export function asEdited(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Sliders and completion read the text between keystrokes, so they leave a longer one alone. */
export const MAX_READ_CHARACTERS: number = 20_000;
