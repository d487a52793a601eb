import { InputError } from '@aqm/core';
import { NEGLIGIBLE } from '@aqm/report/text';
import { judge, type Pair } from '../against/judge.js';
import type { Comparison } from '../against/verdict.js';
import type { Build } from '../builds/build.js';
import type { Entrant } from '../entrants/entrant.js';
import type { Rival } from '../entrants/field.js';
import { play, refusalOfMatch, type Form, type Match, type Played } from './play.js';
import { WORKLOADS, type LeagueMeasure, type Workload } from './workloads.js';

const LEAST_SHARE: number = 0.05;
const SEEDS_A_ROUND: number = 5;

/** The matches that the other build can play too, and what it lacks. */
export interface Schedule {
  readonly build: Build;
  readonly matches: readonly Match[];
  readonly lacks: readonly string[];
}

export function scheduleOf({ build, entrants, lacks: lacked }: Rival, form: Form): Schedule {
  if (build.packages.study === undefined)
    throw new InputError(`--against ${build.name}: it lacks @aqm/study, which makes the league's runs.`);
  const lacks = [...lacked];
  const matches = WORKLOADS.map((workload) => ({ workload, entrants })).filter((match) => {
    const refusal = refusalOfMatch(build, match, form);
    if (refusal !== undefined) lacks.push(`the workload ${match.workload.name}: ${refusal.split('. ')[0]}`);
    return refusal === undefined;
  });
  if (matches.length === 0)
    throw new InputError(`--against ${build.name}: nothing can be compared. It lacks ${lacks.join('; ')}.`);
  return { build, matches, lacks };
}

function pairsOf(entrant: Entrant, measure: LeagueMeasure, ours: Played, theirs: Played): Pair[] {
  const [own, other] = [ours, theirs].map((played) => (played.get(entrant) ?? []).map((run) => measure.read(run)));
  return own.map((value, seed) => [value, other[seed]]);
}

/** Any change to a simulator sends its runs down other paths, so a suspect is confirmed on seeds that it has not met. */
export async function leagueComparison(
  own: Build,
  ours: readonly Played[],
  { build, matches, lacks }: Schedule,
  form: Form,
  jobs: number | undefined,
): Promise<Comparison> {
  const theirs = await play(build, matches, form, { stage: `running ${build.name}`, jobs });
  const watched = matches.flatMap(({ workload, entrants }, index) =>
    entrants.flatMap((entrant) =>
      workload.measures.flatMap((read) => {
        const { label, unit, better } = read;
        if (better === undefined) return [];
        const measure = {
          label: `${workload.name}, ${label}`,
          unit,
          better,
          leastShare: LEAST_SHARE,
          negligible: NEGLIGIBLE[unit],
        };
        const pairs = pairsOf(entrant, read, ours[WORKLOADS.indexOf(workload)], theirs[index]);
        return { name: entrant.name, entrant, workload, read, measure, pairs };
      }),
    ),
  );
  const changes = await judge(watched, async (suspects, drawn) => {
    const workloads: Workload[] = [...new Set(suspects.map(({ workload }) => workload))];
    const rematches = workloads.map((workload) => ({
      workload,
      entrants: [...new Set(suspects.filter((suspect) => suspect.workload === workload).map(({ entrant }) => entrant))],
    }));
    const fresh = { ...form, seed: form.seed + form.seeds + drawn, seeds: SEEDS_A_ROUND };
    const options = { stage: `confirming from seed ${fresh.seed}`, jobs };
    const sides = [await play(own, rematches, fresh, options), await play(build, rematches, fresh, options)];
    return suspects.map(({ entrant, workload, read }) =>
      pairsOf(entrant, read, sides[0][workloads.indexOf(workload)], sides[1][workloads.indexOf(workload)]),
    );
  });
  return { build: build.name, lacks, changes };
}
