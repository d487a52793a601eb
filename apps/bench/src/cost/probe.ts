import type { Queue } from '@aqm/core';
import type * as Scenarios from '@aqm/scenario';
import { factoryOf, makeQueue, type Factory, type Options } from '../builds/factory.js';
import { Driver } from './driver.js';
import type { Load } from './loads.js';
import { memoryOf, type Memory } from './memory.js';

/** Where a factory is: exported by a package, which is quick to load, or else in a row of the catalog. */
export type Source =
  | { readonly module: string; readonly exported: string }
  | { readonly module: string; readonly plugins: readonly string[]; readonly queue: Options };

export interface Task {
  readonly load: Load;
  readonly options: Options;
}

const SLICE: number = 22_000;
const PASSES: number = 4;

/** Limits in milliseconds, which only a queue that searches its backlog meets. */
const MOST = { fill: 500, warmUp: 400, slice: 20 } as const;

async function factoryAt(source: Source): Promise<Factory['create']> {
  const module = (await import(source.module)) as unknown;
  if ('exported' in source) return (module as Record<string, Factory['create']>)[source.exported];
  const plugins = source.plugins.length > 0 ? await (await import('@aqm/study')).loadPlugins(source.plugins) : [];
  return factoryOf(module as typeof Scenarios, plugins, source.queue).create;
}

/** Measures one discipline, alone in its process so that no other shapes its compiled code. */
export class Probe {
  private create!: Factory['create'];
  private drivers: Driver[] = [];

  async open(source: Source): Promise<void> {
    this.create = await factoryAt(source);
  }

  /** Makes a queue for each task, and gives each `slices` to be compiled and to settle. */
  warmUp(tasks: readonly Task[], slices: number): void {
    this.drivers = tasks.map((task) => new Driver(this.queueFor(task), task.load));
    this.drivers.forEach((driver, index) => driver.fill(tasks[index].load.limit, MOST.fill));
    // One queue can undo the code that was compiled for another, so they warm up by turns.
    for (let pass = 0; pass < PASSES; pass++) {
      for (const driver of this.drivers) driver.time((slices * SLICE) / PASSES, MOST.warmUp / PASSES);
    }
    globalThis.gc?.();
    if (!this.drivers[0].hasDelivered()) throw new Error('its dequeue gives none of the packets back');
  }

  /** Nanoseconds for a packet in each of those queues. */
  slice(): number[] {
    return this.drivers.map((driver) => {
      // Whatever ran last has the processor's caches.
      driver.time(SLICE / 4, MOST.slice / 4);
      return driver.time(SLICE, MOST.slice);
    });
  }

  backlogs(): number[] {
    return this.drivers.map(({ queue }) => queue.length);
  }

  allocation(): number {
    return this.drivers[0].allocation();
  }

  memory([small, large]: readonly Task[]): Memory {
    return memoryOf(
      () => this.queueFor(small),
      () => this.queueFor(large),
    );
  }

  private queueFor({ load, options }: Task): Queue {
    return makeQueue({ create: this.create, options }, load.rate);
  }
}
