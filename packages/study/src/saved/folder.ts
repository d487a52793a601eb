import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@aqm/core';
import { isDraft, makeFolder } from '@aqm/report/files';
import * as z from 'zod';
import { cellsOf } from '../identity/cells.js';
import { difference, shortId, studyOf } from '../identity/study.js';
import type { LoadedScenario } from '../load/recipe.js';
import type { Say } from '../messages.js';
import { FORMAT, readRecord, RUNS, writeRecord } from './format.js';
import { checkReplaceable } from './publish.js';
import { overlap, savedRunsOf, savedStudySchema, type SavedRuns, type SavedStudy } from './saved-runs.js';

const LATEST: string = 'latest.json';
const STUDY: string = 'study.json';
/** Marks the saved runs of several scenarios, none of which is the folder's own study. */
const SEVERAL: string = 'scenarios.json';

const latestSchema = z.object({ study: shortId, shards: z.int().positive().optional() });

export interface FoundStudy {
  readonly study: SavedStudy;
  readonly runs: SavedRuns;
  /** Whether the path was an output folder, and not the study's own folder in one. */
  readonly isLatest: boolean;
  /** Into how many shards the study was last cut. */
  readonly shards?: number;
}

export function savedStudyOf(loaded: LoadedScenario): SavedStudy {
  const study = studyOf(loaded);
  return { version: FORMAT.version, ...study, cells: cellsOf(loaded, study) };
}

/** The study last started in an output folder, or the one whose own folder this is. */
export function findStudy(path: string): FoundStudy | undefined {
  const latest = readRecord(join(path, RUNS, LATEST), latestSchema);
  const home = latest ? join(path, RUNS, latest.study) : path;
  const study = readRecord(join(home, STUDY), savedStudySchema);
  return study && { study, runs: savedRunsOf(home, study), isLatest: latest !== undefined, shards: latest?.shards };
}

function claimRunsFolder(out: string, marker: string): void {
  const runs = join(out, RUNS);
  makeFolder(runs);
  const names = readdirSync(runs);
  if (!names.includes(marker) && !names.every(isDraft)) {
    throw new InputError(`${runs} was not written by aqm, so it is left as it is. Move it, or choose another --out.`);
  }
}

/** Makes `out` ready for the study's runs, or refuses it before any work is done. Other studies in it are kept. */
export function openStudy(out: string, study: SavedStudy, shards: number | undefined, say: Say): SavedRuns {
  makeFolder(out);
  checkReplaceable(out);
  claimRunsFolder(out, LATEST);
  const isNew = readRecord(join(out, RUNS, LATEST), latestSchema)?.study !== study.id;
  const earlier = isNew ? findStudy(out) : undefined;
  if (earlier && !overlap(study, earlier.study)) {
    const cause = difference(study, earlier.study);
    say(`${out} holds runs made with ${cause}. They are not used, and stay in ${earlier.runs.folder}.`);
  }
  // This comes first, because it is what marks the folder as aqm's.
  writeRecord(join(out, RUNS, LATEST), { study: study.id, shards });
  const home = join(out, RUNS, study.id);
  const runs = savedRunsOf(home, study);
  for (const folder of [home, runs.folder]) {
    makeFolder(folder);
  }
  writeRecord(join(home, STUDY), study);
  return runs;
}

/** Makes `out` ready for the runs of several scenarios, whose results the caller writes. */
export function openRuns(out: string, scenarios: readonly LoadedScenario[]): SavedRuns[] {
  makeFolder(out);
  claimRunsFolder(out, SEVERAL);
  writeRecord(join(out, RUNS, SEVERAL), {});
  return scenarios.map(savedStudyOf).map((study) => {
    const runs = savedRunsOf(join(out, RUNS, study.id), study);
    makeFolder(runs.folder);
    return runs;
  });
}
