import { withComparison } from '../against/verdict.js';
import { fieldOf, type ContestFlags } from '../entrants/field.js';
import { openOutput } from '../terminal/output.js';
import { progressOf } from '../terminal/progress.js';
import { USUAL } from './loads.js';
import { costOutcome } from './outcome.js';
import { costChanges } from './regressions.js';
import { subjectsOf, type Part } from './subject.js';
import { takeTurn, type Effort, type Sample } from './turn.js';

interface Plan {
  /** What each turn measures. */
  readonly turns: readonly (readonly Part[])[];
  readonly effort: Effort;
}

const ALL: readonly Part[] = ['time', 'memory', 'growth'];
const TIME: readonly Part[] = ['time'];

const FULL: Plan = { turns: [ALL, TIME, ALL, TIME, ALL, TIME, ALL], effort: { time: [20, 20], growth: [4, 6] } };
const QUICK: Plan = { turns: [TIME, ALL, TIME], effort: { time: [8, 6], growth: [2, 2] } };

/** About how long each part takes beside the others, for the progress. */
function workOf(parts: readonly Part[]): number {
  return parts.includes('growth') ? 3 : 1;
}

export async function cost(flags: ContestFlags): Promise<void> {
  const field = await fieldOf(flags, USUAL, 'if named');
  const { build, entrants, rival } = field;
  const output = openOutput('cost', flags);
  const { turns, effort } = flags.quick ? QUICK : FULL;
  const sides = [await subjectsOf(build, entrants), ...(rival ? [await subjectsOf(rival.build, rival.entrants)] : [])];
  const duels = entrants.map((entrant) => ({
    name: entrant.name,
    subjects: sides.flatMap((side) => side.get(entrant) ?? []),
    samples: [] as Sample[][],
  }));

  const [progress, start] = [progressOf('measuring'), performance.now()];
  const work = duels.length * turns.reduce((sum, parts) => sum + workOf(parts), 0);
  let share = 0;
  for (const [turn, parts] of turns.entries()) {
    const jobs = duels.map(({ subjects }) => ({ subjects, parts }));
    const samples = await takeTurn(jobs, turn, effort, (done) => {
      share = Math.min(1, share + (done.length * workOf(parts)) / work);
      progress({ share, secondsLeft: (((performance.now() - start) / 1000) * (1 - share)) / share });
    });
    duels.forEach((duel, index) => duel.samples.push(samples[index]));
  }

  const paired = duels.filter(({ subjects }) => subjects.length > 1);
  const comparison = rival && {
    build: rival.build.name,
    lacks: rival.lacks,
    changes: await costChanges(paired, FULL.effort),
  };
  await output(withComparison(costOutcome(field, duels, flags.quick ?? false), comparison));
}
