import { seededRandom, type Queue } from '@aqm/core';
import type * as Scenarios from '@aqm/scenario';

export type Options = Readonly<Record<string, unknown>>;

export interface Factory {
  readonly create: (options: Options) => Queue;
  /** In plain numbers. */
  readonly options: Options;
}

function ignore(): void {}

/** With all that the simulator hands a queue, on which a plug-in may count. */
export function makeQueue({ create, options }: Factory, rate: number | undefined): Queue {
  return create({ rate, ...options, random: seededRandom(1), onDrop: ignore, onMark: ignore });
}

interface Tables {
  readonly disciplines: Readonly<Record<string, Pick<Factory, 'create'>>>;
}

/** What a scenario keeps to itself, since no release exports a way to make a row's queue. Version 0.1 has no `cells`. */
interface Insides extends Tables {
  readonly cells?: { readonly tables: Tables };
  layout(run: number): { readonly main: { readonly queue: { readonly type: string; readonly options: Options } } };
}

/** How a build's simulator would make the queue that a scenario writes so. Bad settings throw its `InputError`. */
export function factoryOf(
  { loadScenario }: typeof Scenarios,
  plugins: readonly Scenarios.Plugin[],
  queue: Options,
): Factory {
  const bottleneck = { rate: '10Mbps', delay: '1ms', queue };
  const text = JSON.stringify({ duration: '1s', bottleneck, flows: [{ type: 'tcp' }] });
  const scenario = loadScenario(text, { plugins }) as unknown as Insides;
  const { type, options } = scenario.layout(0).main.queue;
  return { create: (scenario.cells?.tables ?? scenario).disciplines[type].create, options };
}
