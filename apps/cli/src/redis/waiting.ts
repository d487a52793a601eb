/** The promise's value, or undefined if it takes too long. The wait alone does not keep the process alive. */
export function within<T>(milliseconds: number, promise: Promise<T>): Promise<{ readonly value: T } | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds, undefined).unref();
    promise.then((value) => resolve({ value }), reject).finally(() => clearTimeout(timer));
  });
}

const STOP_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Handles the first signal to stop; a second one ends the process at once. Returns a function that undoes this. */
export function onStopSignal(handler: (signal: NodeJS.Signals) => void): () => void {
  const undo = (): void => STOP_SIGNALS.forEach((signal) => process.off(signal, listener));
  const listener = (signal: NodeJS.Signals): void => {
    undo();
    handler(signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  return undo;
}
