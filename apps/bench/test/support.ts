import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../../test/support/cli.js';

/** Runs the built command to its end. */
export function bench(args: string[], cwd: string, env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: Infinity };
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [join(root, 'apps/bench/dist/main.js'), ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Drop-tail, which runs `step` at each arrival. Without types it is JavaScript too. */
export function fifo(step = '', more = '') {
  return `export default {
  type: 'mine', ${more}
  create: (options, { BaseQueue, Fifo }) => new (class extends BaseQueue {
    enqueue(packet, now) {
      this.ledger.arrive(packet);
      ${step}
      if (!this.limit.fits(this.store, packet)) return this.ledger.drop(packet, 'overflow');
      this.store.push(packet, now);
      return true;
    }
  })(options, new Fifo()),
};`;
}
