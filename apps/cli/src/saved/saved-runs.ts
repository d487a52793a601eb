import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@aqm/core';
import * as z from 'zod';
import type { Finished } from '../run/batch.js';
import { isDraft, removeAbandonedDrafts, writeWhole } from '../run/drafts.js';
import { say } from '../run/messages.js';
import { FORMAT, readRecord, RUNS, shortDigest, studyId, writeRecord } from './format.js';
import { checkReplaceable } from './publish.js';
import { difference, studySchema, type Study } from './study.js';

const LATEST: string = 'latest.json';
const STUDY: string = 'study.json';

/** The first run's number, then a digest of the content: writers never collide, and damage is seen. */
const BATCH_FILE: RegExp = /^\d+-([0-9a-f]{16})\.json$/;

const latestSchema = z.object({ study: studyId, shards: z.int().positive().optional() });

/** The folder of one study's finished runs. Files are only ever added, so any number of processes may share it. */
export class SavedRuns {
  constructor(
    readonly folder: string,
    readonly study: Study,
    /** Into how many shards the study was last cut. */
    readonly shards?: number,
  ) {}

  /** A run that two processes both made comes twice. */
  *read(): Generator<Finished> {
    for (const name of readdirSync(this.folder)) {
      const [, digest] = BATCH_FILE.exec(name) ?? [];
      if (digest === undefined) continue;
      const path = join(this.folder, name);
      const content = readFileSync(path);
      if (shortDigest(content) !== digest) {
        say(`warning: ${path} is damaged, so it is not used. It can be deleted.`);
        continue;
      }
      const batch = JSON.parse(content.toString()) as { study: string; runs: Finished[] };
      if (batch.study === this.study.id) yield* batch.runs;
      else say(`warning: ${path} belongs to another study, so it is not used.`);
    }
  }

  /** Does not wait for the disk: what a power cut damages is found by its digest and run again. */
  save(runs: readonly Finished[]): void {
    const text = `${JSON.stringify({ ...FORMAT, study: this.study.id, runs })}\n`;
    const name = `${String(runs[0].index).padStart(6, '0')}-${shortDigest(text)}.json`;
    writeWhole(join(this.folder, name), (write) => write(text));
  }
}

/** The study last started in an output folder, or the one whose own folder this is. */
export function findSavedRuns(path: string): SavedRuns | undefined {
  const latest = readRecord(join(path, RUNS, LATEST), latestSchema);
  const folder = latest ? join(path, RUNS, latest.study) : path;
  const study = readRecord(join(folder, STUDY), studySchema);
  return study && new SavedRuns(folder, study, latest?.shards);
}

function claimRunsFolder(out: string): string {
  const runs = join(out, RUNS);
  try {
    mkdirSync(out, { recursive: true });
    checkReplaceable(out);
    mkdirSync(runs, { recursive: true });
  } catch (error) {
    const { code, path = out } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' || code === 'ENOTDIR') throw new InputError(`${path} is not a folder. Choose another --out.`);
    throw code === 'EACCES' || code === 'EROFS' ? new InputError(`${path}: no permission to write there`) : error;
  }
  const names = readdirSync(runs);
  if (!names.includes(LATEST) && !names.every(isDraft)) {
    throw new InputError(`${runs} was not written by aqm, so it is left as it is. Move it, or choose another --out.`);
  }
  removeAbandonedDrafts(runs);
  return runs;
}

/** Makes `out` ready for the study's runs, or refuses it before any work is done. Other studies in it are kept. */
export function openSavedRuns(out: string, study: Study, shards?: number): SavedRuns {
  const runs = claimRunsFolder(out);
  const latest = readRecord(join(runs, LATEST), latestSchema);
  if (latest && latest.study !== study.id && existsSync(join(runs, latest.study))) {
    const earlier = readRecord(join(runs, latest.study, STUDY), studySchema);
    const cause = earlier ? difference(study, earlier) : 'another study';
    say(`${out} holds runs made with ${cause}. They are not used, and stay in ${join(runs, latest.study)}.`);
  }
  // This comes first, because it is what marks the folder as aqm's.
  writeRecord(join(runs, LATEST), { study: study.id, shards });
  const folder = join(runs, study.id);
  mkdirSync(folder, { recursive: true });
  removeAbandonedDrafts(folder);
  writeRecord(join(folder, STUDY), study);
  return new SavedRuns(folder, study, shards);
}
