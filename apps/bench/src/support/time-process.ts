import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

export interface ProcessTiming {
  readonly seconds: number;
  /** Of all the process's threads, but not of its child processes. */
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
  readonly stdout: string;
}

export const CLI: string = createRequire(import.meta.url)
  .resolve('@aqm/cli/package.json')
  .replace(/package\.json$/, 'dist/aqm.js');

const REPORT_USAGE: string = new URL('report-usage.js', import.meta.url).href;

/** Runs Node with these arguments to its end, start-up included, and throws if it fails. */
export function timeProcess(...args: readonly string[]): ProcessTiming {
  const start = performance.now();
  const { status, stdout, output } = spawnSync(process.execPath, ['--import', REPORT_USAGE, ...args], {
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    // Node would read these certificates at start-up, which only a machine behind a proxy does.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3] as string) as NodeJS.ResourceUsage;
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakMegabytes: maxRSS / 1024, stdout };
}
