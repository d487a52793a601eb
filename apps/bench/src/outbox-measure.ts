// One case of the outbox-cost benchmark, in a process of its own. It prints a list of numbers.
import { setImmediate as turn } from 'node:timers/promises';
import { priority } from '@aqm/core';
import { outbox, taskQueue, webSocketSink, type Outbox, type TaskQueue } from '@aqm/live';

const COUNT: number = 200_000;
const OUTBOXES: number = 10_000;

const classify = (message: number): number => message & 1;
const send = async (): Promise<void> => {};

async function heapBytes(): Promise<number> {
  await turn();
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

function running(tasks: TaskQueue): () => Promise<unknown> {
  return () => Promise.all(Array.from({ length: 100 }, (_, task) => tasks.run(send, { class: classify(task) })));
}

function pushing(box: Outbox<number>): () => Promise<unknown> {
  return () => {
    for (let message = 0; message < 100; message++) box.push(message);
    return box.drain();
  };
}

/** Microseconds of CPU for an item: the fastest of ten rounds, in which the rivals take turns. */
async function costs(): Promise<number[]> {
  const hundreds = [undefined, 0.5].flatMap((seconds) => [
    running(taskQueue({ queue: priority({ limit: 1000 }), concurrency: 8, maxWait: seconds })),
    ...[50, 1].map((batch) => pushing(outbox({ send, classify, limit: 1000, batch, maxAge: seconds }))),
  ]);
  const fastest = hundreds.map(() => Infinity);
  for (let round = 0; round < 10; round++) {
    for (const [index, hundred] of hundreds.entries()) {
      const before = process.cpuUsage();
      for (let done = 0; done < COUNT; done += 100) await hundred();
      const { user, system } = process.cpuUsage(before);
      fastest[index] = Math.min(fastest[index], (user + system) / COUNT);
    }
  }
  return fastest;
}

/** The bytes of an outbox that has been used, and the timers that all of them hold. */
async function idle(make: () => Outbox<number>): Promise<number[]> {
  const before = await heapBytes();
  const boxes = Array.from({ length: OUTBOXES }, make);
  for (const box of boxes) {
    for (let message = 0; message < 4; message++) box.push(message);
    await box.drain();
  }
  const bytes = ((await heapBytes()) - before) / boxes.length;
  return [bytes, process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length];
}

/** The heap after each fifth of a million messages. */
async function stuck(): Promise<number[]> {
  const key = (message: number): number | undefined => (message % 3 ? undefined : message % 300);
  const box = outbox({ send: () => new Promise(() => {}), limit: 1000, maxAge: 0.5, classify, key, onDrop() {} });
  const heap: number[] = [];
  for (let message = 1; message <= 1_000_000; message++) {
    box.push(message);
    if (message % 200_000 === 0) heap.push(await heapBytes());
  }
  await box.close({ dropWaiting: true });
  return heap;
}

/** It keeps its listeners as a real one would, and is itself not counted. */
function socketOf(listeners: unknown[]): Parameters<typeof webSocketSink>[0] {
  const addEventListener = (_: string, listener: unknown): void => void listeners.push(listener);
  return { readyState: 1, bufferedAmount: 0, send() {}, addEventListener, removeEventListener() {} };
}

const socket: ReturnType<typeof socketOf> = socketOf([]);
const cases: Record<string, () => Promise<number[]>> = {
  costs,
  stuck,
  idle: () => idle(() => outbox({ send, classify, limit: 1000, maxAge: 0.5 })),
  'idle-socket': () =>
    idle(() => outbox({ sink: webSocketSink(socket), classify, limit: 1000, maxAge: 0.5, window: 8 })),
};
console.log(JSON.stringify(await cases[process.argv[2]]()));
