import { InputError } from '@aqm/core';
import { loadScenario, type Plugin, type RunOptions, type RunOutput, type Scenario } from '@aqm/scenario';
import type { InputFile } from '@aqm/traces';
import deadline from '../../../../examples/deadline.mjs';
import { fileOf, type ScenarioFiles } from '../source.js';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const CHUNK_BYTES: number = 1 << 20;

let latest: { readonly key: string; readonly scenario: Scenario } | undefined;

export function load({ name, text, examplePlugin }: ScenarioFiles): Scenario {
  const key = JSON.stringify([name, text, examplePlugin]);
  if (latest?.key !== key) {
    latest = {
      key,
      scenario: loadScenario(text, { file: name, plugins: examplePlugin ? [deadline as unknown as Plugin] : [] }),
    };
  }
  return latest.scenario;
}

/** Read piece by piece, so that a capture need not fit in memory. */
export function inputFromBlob(name: string, blob: Blob): InputFile {
  const read = (start: number): ArrayBuffer => {
    try {
      return new FileReaderSync().readAsArrayBuffer(blob.slice(start, start + CHUNK_BYTES));
    } catch {
      throw new InputError(`${name} cannot be read. It may be a folder, or have changed since it was opened.`);
    }
  };
  return {
    name,
    size: blob.size,
    *chunks(): Generator<Uint8Array> {
      for (let start = 0; start < blob.size; start += CHUNK_BYTES) yield new Uint8Array(read(start));
    },
  };
}

export function missingFile(path: string): InputError {
  return new InputError(`The scenario needs the file ${path}. Drop it on this page, or choose it with Open.`);
}

export function openFile(source: ScenarioFiles, path: string): InputFile {
  const blob = fileOf(source, path);
  if (blob === undefined) throw missingFile(path);
  return inputFromBlob(path, blob);
}

export function runWith(source: ScenarioFiles, index: number, observers: RunOptions): RunOutput {
  return load(source).run(index, { ...observers, open: (path) => openFile(source, path) });
}

/** The output is JSON, which the page can hold and pass on without the time that copying objects takes. */
export function run(
  { source, index }: { source: ScenarioFiles; index: number },
  onProgress: (share: number) => void,
): string {
  return JSON.stringify(runWith(source, index, { onProgress }));
}
