import { fork, type ChildProcess } from 'node:child_process';
import type { Probe } from './probe.js';

const V8_FLAGS: readonly string[] = [
  // Compiling and collecting on the one thread makes the compiled code the same from process to process.
  '--single-threaded',
  // The young generation would otherwise be as large as loading happened to make it.
  '--min-semi-space-size=4',
  '--max-semi-space-size=4',
  '--no-flush-bytecode',
  '--expose-gc',
];

const PATIENCE_SECONDS: number = 60;

/** A probe in a process of its own. `fail` makes the error for a discipline that throws, exits or hangs. */
export class RemoteProbe {
  private readonly child: ChildProcess = fork(new URL('cost-process.js', import.meta.url), {
    execArgv: [...V8_FLAGS],
    // Reading extra certificates takes longer than the rest of the start.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });

  constructor(private readonly fail: (cause: string) => Error) {}

  call<M extends keyof Probe>(method: M, ...args: Parameters<Probe[M]>): Promise<Awaited<ReturnType<Probe[M]>>> {
    const { child } = this;
    return new Promise((resolve, reject) => {
      const end = ({ value, error }: { value?: unknown; error?: string }): void => {
        clearTimeout(timer);
        child.off('message', end).off('exit', exited);
        if (error === undefined) resolve(value as Awaited<ReturnType<Probe[M]>>);
        else reject(this.fail(error));
      };
      const exited = (): void => end({ error: 'its process ended' });
      const timer = setTimeout(
        () => end({ error: `it gave no answer in ${PATIENCE_SECONDS} s` }),
        1000 * PATIENCE_SECONDS,
      );
      child.on('message', end).on('exit', exited);
      child.send([method, ...args], (error) => error && exited());
    });
  }

  close(): void {
    this.child.kill('SIGKILL');
  }
}
