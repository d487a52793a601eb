import { cpus } from 'node:os';

/** Each module prints its own table. */
const benchmarks: Record<string, () => Promise<{ run(): Promise<void> | void }>> = {
  ns2: () => import('./benchmarks/ns2.js'),
  'start-up': () => import('./benchmarks/start-up.js'),
  ns3: () => import('./benchmarks/ns3.js'),
  scaling: () => import('./benchmarks/scaling.js'),
  stacks: () => import('./benchmarks/stacks.js'),
  capture: () => import('./benchmarks/capture.js'),
  validation: () => import('./benchmarks/validation.js'),
  disciplines: () => import('./benchmarks/disciplines.js'),
  model: () => import('./benchmarks/model.js'),
  sweeps: () => import('./benchmarks/sweeps.js'),
  playground: () => import('./benchmarks/playground.js'),
  tune: () => import('./benchmarks/tune.js'),
  live: () => import('./benchmarks/live.js'),
  'live-cpu': () => import('./benchmarks/live-cpu.js'),
  outage: () => import('./benchmarks/outage.js'),
  'live-tasks': () => import('./benchmarks/live-tasks.js'),
  'outbox-logs': () => import('./benchmarks/outbox-logs.js'),
  'outbox-cost': () => import('./benchmarks/outbox-cost.js'),
};

const names: string[] = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
const unknown: string | undefined = names.find((name) => !Object.hasOwn(benchmarks, name));
if (unknown !== undefined) {
  console.error(`No benchmark is called "${unknown}". Choose from: ${Object.keys(benchmarks).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of names) {
  console.log(`\n## ${name}\n`);
  await (await benchmarks[name]()).run();
}
