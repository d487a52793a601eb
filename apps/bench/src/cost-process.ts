// Answers each message, which names a method of the probe and gives its arguments.
import { Probe } from './cost/probe.js';

const probe: Probe = new Probe();

async function answer([method, ...args]: [keyof Probe, ...unknown[]]): Promise<void> {
  try {
    process.send?.({ value: await (probe[method] as (...args: unknown[]) => unknown)(...args) });
  } catch (error) {
    process.send?.({ error: error instanceof Error ? error.message : String(error) });
  }
}

process.on('message', (message) => void answer(message as Parameters<typeof answer>[0]));
process.once('disconnect', () => process.exit());
