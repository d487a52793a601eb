import { checkChoice, checkNumber } from '@aqm/core';
import { reno, type CongestionControl } from './congestion-control.js';
import { cubic } from './cubic.js';
import { HEADER_BYTES } from './endpoint.js';
import { dctcp } from './scalable.js';

interface Variant {
  readonly recovery: 'reno' | 'newreno' | 'sack';
  readonly control: () => CongestionControl;
  /** Whether it uses ECN unless told otherwise. */
  readonly ecn?: boolean;
}

const VARIANTS = {
  reno: { recovery: 'reno', control: reno },
  newreno: { recovery: 'newreno', control: reno },
  sack: { recovery: 'sack', control: reno },
  cubic: { recovery: 'sack', control: cubic },
  dctcp: { recovery: 'sack', control: dctcp, ecn: true },
} satisfies Record<string, Variant>;

export type TcpVariant = keyof typeof VARIANTS;

export const TCP_VARIANTS = Object.keys(VARIANTS) as readonly TcpVariant[];

export const DEFAULT_SEGMENT_SIZE = 1500;

export interface TcpOptions {
  /** Default `newreno`. */
  readonly variant?: TcpVariant;
  /** Replaces the variant's congestion control, keeping its loss recovery. */
  readonly control?: () => CongestionControl;
  /** A full segment's size on the wire, 40 B more than its payload. Default 1,500 B. */
  readonly packetSize?: number;
  /** The receiver's window in segments. Default unlimited. */
  readonly maxWindow?: number;
  /** Default 2 segments. */
  readonly initialWindow?: number;
  /** Default 200 ms. */
  readonly minRto?: number;
  readonly ecn?: boolean;
  /** Acknowledges every second segment, or after 100 ms. Default false. */
  readonly delayedAck?: boolean;
  /** RFC 3042. Default true. */
  readonly limitedTransmit?: boolean;
  /** Spends a round trip on a SYN before the first data. Default false. */
  readonly handshake?: boolean;
}

export type TcpSettings = Required<Omit<TcpOptions, 'variant'>> & Pick<Variant, 'recovery'>;

export function tcpSettings(options: TcpOptions): TcpSettings {
  const variant: Variant = VARIANTS[checkChoice('variant', options.variant ?? 'newreno', TCP_VARIANTS)];
  return {
    recovery: variant.recovery,
    control: options.control ?? variant.control,
    packetSize: checkNumber('packetSize', options.packetSize ?? DEFAULT_SEGMENT_SIZE, { above: HEADER_BYTES }),
    maxWindow: checkNumber('maxWindow', options.maxWindow ?? Infinity, { min: 1, unbounded: true }),
    initialWindow: checkNumber('initialWindow', options.initialWindow ?? 2, { min: 1 }),
    minRto: checkNumber('minRto', options.minRto ?? 0.2, { above: 0 }),
    ecn: options.ecn ?? variant.ecn ?? false,
    delayedAck: options.delayedAck ?? false,
    limitedTransmit: options.limitedTransmit ?? true,
    handshake: options.handshake ?? false,
  };
}
