import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { disciplineCases, type DisciplineCost } from '../support/discipline-cases.js';
import { printTable } from '../support/table.js';

const PROCESSES: number = 3;

function measure(name: string): DisciplineCost {
  const program = fileURLToPath(new URL('discipline-cost.js', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [program, name], { encoding: 'utf8' })) as DisciplineCost;
}

export function run(): void {
  const best = new Map<string, DisciplineCost>();
  // Taking turns spreads a slow spell of the machine over all the disciplines.
  for (let turn = 0; turn < PROCESSES; turn++) {
    for (const name of Object.keys(disciplineCases)) {
      const cost = measure(name);
      if (cost.nanoseconds < (best.get(name)?.nanoseconds ?? Infinity)) best.set(name, cost);
    }
  }
  const baseline = best.get('dropTail')?.nanoseconds ?? NaN;
  console.log('An enqueue and a dequeue of mixed packets at 110% load: the fastest stretch of three processes each.\n');
  printTable(
    ['Discipline', 'ns a packet', '× drop-tail', 'Bytes allocated a packet', 'Loss', 'Drops other than overflow'],
    Array.from(best, ([name, cost]) => [
      name,
      cost.nanoseconds.toFixed(1),
      (cost.nanoseconds / baseline).toFixed(2),
      cost.allocatedBytes.toFixed(1),
      `${(100 * cost.lossRate).toFixed(1)}%`,
      `${(100 * cost.chosenShare).toFixed(0)}%`,
    ]),
  );
}
