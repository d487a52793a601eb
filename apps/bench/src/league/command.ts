import { withComparison } from '../against/verdict.js';
import { fieldOf, type ContestFlags } from '../entrants/field.js';
import { openOutput } from '../terminal/output.js';
import { leagueOutcome } from './outcome.js';
import { play, type Form } from './play.js';
import { leagueComparison, scheduleOf } from './regressions.js';
import { LINK, WORKLOADS } from './workloads.js';

const FULL: Form = { duration: 50, warmup: 10, seed: 1, seeds: 8 };
const QUICK: Form = { duration: 16, warmup: 6, seed: 1, seeds: 3 };

export async function league(flags: ContestFlags): Promise<void> {
  const { quick = false, jobs, out } = flags;
  const form = quick ? QUICK : FULL;
  const field = await fieldOf(flags, LINK, 'usual');
  const { build, entrants, rival } = field;
  const schedule = rival && scheduleOf(rival, form);
  const output = openOutput('league', flags);
  const matches = WORKLOADS.map((workload) => ({ workload, entrants }));
  const played = await play(build, matches, form, { stage: 'running', jobs, out });
  const comparison = schedule && (await leagueComparison(build, played, schedule, form, jobs));
  await output(withComparison(leagueOutcome(field, played, form, quick), comparison));
}
