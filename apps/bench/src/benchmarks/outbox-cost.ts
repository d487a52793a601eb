import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable } from '../support/table.js';

function measure(name: string): number[] {
  const program = fileURLToPath(new URL('outbox-measure.js', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', program, name]).toString()) as number[];
}

export function run(): void {
  console.log('CPU time for an item of one of two classes, given 100 at a time: the fastest of ten rounds.\n');
  const costs = measure('costs');
  printTable(
    ['Bound on waiting', 'An empty task, µs', 'A message in batches of 50, µs', '× a task', 'A single message, µs'],
    ['None', 'maxWait, maxAge'].map((title, row) => {
      const [task, batched, single] = costs.slice(3 * row);
      return [title, task.toFixed(2), batched.toFixed(3), (batched / task).toFixed(2), single.toFixed(2)];
    }),
  );

  console.log('\n10,000 outboxes with maxAge and two classes, idle after use.\n');
  printTable(
    ['Outbox', 'Bytes each', 'Timers'],
    Object.entries({ idle: 'With send', 'idle-socket': 'With a WebSocket sink and a window' }).map(([name, title]) => [
      title,
      ...measure(name).map((value) => value.toFixed(0)),
    ]),
  );

  console.log('\nThe heap after a collection, through a million messages to a stuck sink.\n');
  printTable(
    ['Messages', 'Heap, MB'],
    measure('stuck').map((bytes, fifth) => [(200_000 * (fifth + 1)).toLocaleString('en'), (bytes / 1e6).toFixed(2)]),
  );
}
