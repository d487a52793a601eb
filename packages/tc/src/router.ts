// Chooses the device that a paste is about, and the one to which that hands what arrives.
import { InputError } from '@aqm/core';
import { describe, isNamed, unusedOf } from './choice.js';
import { setUpOf, singleOf, told, type SetUp } from './parse.js';
import { INBOUND } from './paste/holdings.js';
import { some } from './paste/paste.js';
import type { TcChoice, TcDevice, TcOptions, TcRouter, TcWay } from './results.js';
import { leafTypes } from './tree.js';
import { attempt, DeviceReader } from './ways.js';

type Ways = Pick<TcRouter, 'forward' | 'reverse'>;

function hasQueue({ tops }: DeviceReader): boolean {
  return tops.length > 0;
}

function summaryOf({ branches }: DeviceReader): string {
  const many = `${branches.at(0)?.entries[0].kind} with ${branches.length} leaves`;
  return branches.length === 0 ? 'a policer' : branches.length === 1 ? describe(branches[0]) : many;
}

function labelOf(device: DeviceReader): string {
  return `dev: '${device.name}' (${summaryOf(device)})`;
}

/** What a device comes to, to tell those that differ. */
function outcomeOf(ways: Ways | InputError): string {
  if (ways instanceof InputError) return ways.message.replace(/line \d+/g, '');
  return JSON.stringify(ways, (key, value: unknown) => {
    if (key === 'warnings' || key === 'line') return undefined;
    return key === 'options' ? Object.entries(value as object).sort(([a], [b]) => (a < b ? -1 : 1)) : value;
  });
}

class Devices {
  private readonly all: ReadonlyMap<string, DeviceReader>;
  /** For a device that takes what arrives at another: that one. */
  private readonly sources = new Map<DeviceReader, DeviceReader>();

  constructor(private readonly setUp: SetUp) {
    this.all = new Map([...setUp.devices].map(([name, state]) => [name, new DeviceReader(name, state, setUp)]));
    for (const device of this.all.values())
      for (const target of this.targetsOf(device).values()) if (!target.ingressFilter) this.sources.set(target, device);
  }

  list(): TcDevice[] {
    return [...this.all.values()].filter(hasQueue).map((device) => ({
      name: device.name,
      root: device.tops[0].qdisc.kind,
      summary: summaryOf(device),
      ingressOf: this.sources.get(device)?.name,
    }));
  }

  /** Undefined if no device by that name queues, polices or redirects. */
  choose(dev: string | undefined): DeviceReader | undefined {
    const named = [...this.all.values()].filter(({ name }) => isNamed(name, dev, this.setUp.devices));
    const queues = new Set(named.filter(hasQueue));
    // A device that takes another's arrivals runs as a part of that one.
    const own = [...queues].filter((device) => !queues.has(this.sources.get(device) as DeviceReader));
    const acting = named.filter(
      (device) => this.targetsOf(device).size > 0 || (device.guard('ingress') ?? device.guard('egress')),
    );
    const candidates = own.length > 0 ? own : acting;
    for (const { state } of candidates) if (state.doubt) throw new InputError(state.doubt);
    if (
      candidates.length <= 1 ||
      new Set(candidates.map((device) => outcomeOf(attempt(() => this.waysOf(device))))).size === 1
    )
      return candidates.at(0);
    const list = some(candidates.map(labelOf), 16, '; ');
    throw new InputError(`the paste has queues that differ. Choose one by adding, beside tc, one of ${list}`);
  }

  forwardOf(device: DeviceReader, beside?: TcOptions): TcWay {
    const source = this.sources.get(device);
    if (source) return this.arrivals(source, beside, device) as TcWay;
    return (this.sends(device) ? undefined : this.arrivals(device, beside)) ?? device.egress(beside);
  }

  reverseOf(device: DeviceReader): TcWay | undefined {
    return this.sends(device) ? this.arrivals(device) : undefined;
  }

  /** The devices whose qdiscs run with this one, itself first. */
  withTargets(device: DeviceReader): DeviceReader[] {
    return [...new Set([device, ...this.targetsOf(device).values()])];
  }

  /** What the paste holds beside a device and those that run with it, and what Linux refuses there. */
  warningsOf(device: DeviceReader): string[] {
    const { devices, leftOut, warnings } = this.setUp;
    const queues = this.withTargets(device);
    const hooks = [device, this.sources.get(device) ?? device];
    const used = new Set([...queues, ...hooks]);
    const rest = [
      ...unusedOf(devices, (name, { kind }) => (INBOUND.has(kind) ? hooks : queues).some((each) => each.name === name)),
      ...[...this.all.values()].flatMap((other) =>
        used.has(other) || other.state.filters.size === 0 ? [] : `the filters on ${other.name}`,
      ),
      ...leftOut,
    ];
    const names = queues.map(({ name }) => name).join(' and ') || 'the qdiscs';
    const own = [
      rest.length > 0 ? `used ${names}; left out ${some(rest, 12)}` : '',
      some(
        [...used].flatMap(({ state }) => state.refusals),
        5,
        '. ',
      ),
      ...warnings,
    ];
    return [
      ...own.flatMap((warning) => (warning ? `tc: ${warning}` : [])),
      ...[...used].flatMap(({ filterReading }) => filterReading.warnings),
    ];
  }

  private waysOf(device: DeviceReader): Ways {
    return { forward: this.forwardOf(device), reverse: this.reverseOf(device) };
  }

  /** Whether the paste sets anything up for what leaves it. */
  private sends(device: DeviceReader): boolean {
    return hasQueue(device) || device.guard('egress') !== undefined;
  }

  private arrivals(device: DeviceReader, beside?: TcOptions, only?: DeviceReader): TcWay | undefined {
    const targets = [...this.targetsOf(device)].filter(([, target]) => target === (only ?? target));
    for (const [, { state }] of targets) if (state.doubt) throw new InputError(state.doubt);
    return device.ingress(new Map(targets), beside);
  }

  /** Those with a queue, by the name that the filter uses. */
  private targetsOf({ name, redirects }: DeviceReader): Map<string, DeviceReader> {
    const space = name.slice(0, name.lastIndexOf('/') + 1);
    return new Map(
      redirects.flatMap((own) => {
        const target = this.all.get(space + own);
        return target && hasQueue(target) ? [[own, target] as const] : [];
      }),
    );
  }
}

function routerOf(setUp: SetUp, choice: TcChoice): (options?: TcOptions) => TcRouter {
  const devices = choice.leaf === undefined ? new Devices(setUp) : undefined;
  const device = devices?.choose(choice.dev);
  if (!devices || !device) {
    const single = singleOf(setUp, choice);
    return (options) => {
      const queue = single(options);
      return { forward: { queue }, leafType: queue.type, warnings: [] };
    };
  }
  const warnings = devices.warningsOf(device);
  const arrivals = attempt(() => devices.reverseOf(device));
  // Whoever names the device can do without its other way.
  if (arrivals instanceof InputError) {
    if (choice.dev === undefined) throw arrivals;
    warnings.push(`tc: what arrives at ${device.name} is not shaped here, because of this: ${arrivals.message}`);
  }
  const reverse = arrivals instanceof InputError ? undefined : arrivals;
  const [top] = devices.withTargets(device).flatMap(({ tops }) => tops);
  return (options) => {
    const forward = devices.forwardOf(device, options);
    return { forward, reverse, leafType: forward.queue?.type ?? leafTypes(top)[0], warnings: [...warnings] };
  };
}

/**
 * Reads a paste as `readTc` does, but whole: with its classes, filters and policers, and with what the device does to the
 * packets that arrive at it. Options go to the leaves of the forward way. `leaf` singles out one queue, and leaves the rest out.
 */
export function readTcRouter(paste: string, choice: TcChoice = {}): (options?: TcOptions) => TcRouter {
  const read = told(() => routerOf(setUpOf(paste), choice));
  return (options) => told(() => read(options));
}

/** The devices to which a paste gives a queue. Each is a choice for `dev`. */
export function tcDevices(paste: string): TcDevice[] {
  return told(() => new Devices(setUpOf(paste)).list());
}
