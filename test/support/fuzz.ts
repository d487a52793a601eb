import { Script } from 'node:vm';

/** How many inputs a fuzz test tries: `AQM_FUZZ_SCALE` times its usual number. */
export const fuzzRuns = (usual: number): number => Math.ceil(usual * Number(process.env.AQM_FUZZ_SCALE ?? 1));

export const fuzzSeed = Number(process.env.AQM_FUZZ_SEED ?? 1);

export const picker =
  (random: () => number) =>
  <T>(items: readonly T[]): T =>
    items[Math.floor(random() * items.length)];

const call = new Script('globalThis.fuzzed()');

/** Whether `action` accepts its input. Anything but that or an InputError, a hang too, fails and shows the input. */
export function accepts(input: string, action: () => unknown): boolean {
  try {
    globalThis.fuzzed = action;
    JSON.stringify(call.runInThisContext({ timeout: 100_000 }), (key, value) => {
      if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
      return value;
    });
    return true;
  } catch (error) {
    if (error.name === 'InputError') return false;
    throw new Error(`${error.message} on:\n${input}`, { cause: error });
  }
}
