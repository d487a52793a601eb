import { checkChoice, checkNumber, OptionError, seededRandom, type Random } from '@aqm/core';
import type { CongestionControl } from './congestion-control.js';
import { adapted, hearsEveryMark, isClassicControl } from './controls/adapter.js';
import type { AnyControl, ControlContext, TcpControl } from './controls/control.js';
import { ACK_DELAY, CWR, ECE, HEADER_BYTES, SYN } from './endpoint.js';
import { FRAME_HEADER_BYTES, FULL_FRAME_BYTES } from './linux/frames.js';
import { wholeWindow } from './linux/state.js';
import {
  LINUX_VARIANTS,
  TCP_VARIANTS,
  VARIANTS,
  type LossCycle,
  type TcpVariant,
  type VariantRow,
} from './variants.js';

export const DEFAULT_SEGMENT_SIZE = 1500;

/** RFC 6298, 2.1. */
const INITIAL_RTO = 1;

export type TcpStack = 'classic' | 'linux';

type Defaults = Required<Pick<TcpOptions, 'variant' | 'packetSize' | 'initialWindow' | 'delayedAck' | 'handshake'>>;

const STACKS: Record<TcpStack, Defaults & Pick<TcpSettings, 'headerBytes'> & Pick<TcpOptions, 'ect'>> = {
  classic: {
    variant: 'newreno',
    packetSize: DEFAULT_SEGMENT_SIZE,
    headerBytes: HEADER_BYTES,
    initialWindow: 2,
    delayedAck: false,
    handshake: false,
  },
  linux: {
    variant: 'cubic',
    packetSize: FULL_FRAME_BYTES,
    headerBytes: FRAME_HEADER_BYTES,
    initialWindow: 10,
    delayedAck: true,
    handshake: true,
    ect: 0,
  },
};

export const TCP_STACKS = Object.keys(STACKS) as readonly TcpStack[];

/** Where two defaults are given, the second is that of the Linux stack. */
export interface TcpOptions {
  /** `classic` is TCP as the papers and ns-2 have it, and `linux` as Linux 6.12 does. Default `classic`, but for `bbr` and `prague`. */
  readonly stack?: TcpStack;
  /** Default `newreno`, or `cubic`. */
  readonly variant?: TcpVariant;
  /** Makes each connection's congestion control, in the place of the variant's. */
  readonly control?: () => CongestionControl;
  /** As `control`, but told of the connection, and for either kind. A `TcpControl` needs `stack: 'linux'`. */
  readonly controlFor?: (context: ControlContext) => AnyControl;
  /** A full segment's size on the wire, 40 B or 66 B more than its payload. Default 1,500 B, or 1,514 B. */
  readonly packetSize?: number;
  /** The receiver's window in segments. Default unlimited. */
  readonly maxWindow?: number;
  /** Default 2 segments, or 10. */
  readonly initialWindow?: number;
  /** The least timeout, or under Linux the least by which it exceeds the round trip. Default 200 ms. */
  readonly minRto?: number;
  /** The timeout until a round trip has been measured, as for a SYN. Default 1 s, or a longer classic `minRto`. */
  readonly initialRto?: number;
  /** Classic: the least by which the timeout exceeds the round trip. Default 10 ms, or 110 ms with `delayedAck`. */
  readonly rtoMargin?: number;
  readonly ecn?: boolean;
  /** 0 sends ECT(0), and 1 ECT(1). Default 1 for Prague and the classic stack's scalable controls, such as DCTCP, else 0. */
  readonly ect?: number;
  /** SYNs, ACKs and retransmissions are ECN-capable too. Default true for a scalable control, else false. */
  readonly ecnEverywhere?: boolean;
  /** Acknowledges every second segment, or after a wait. Default false, or true. */
  readonly delayedAck?: boolean;
  /** Classic: RFC 3042. Default true. */
  readonly limitedTransmit?: boolean;
  /** Spends a round trip on a SYN before the first data. Default false, or true. */
  readonly handshake?: boolean;
  /** Classic: the ACK that ends a recovery by SACK opens the window. Default true; ns-2's rule is false. */
  readonly growAfterRecovery?: boolean;
  /** Each segment leaves up to this much later, at random but in order, which breaks phase effects. Default 0. */
  readonly sendJitter?: number;
  readonly random?: Random;
}

/** Their defaults depend on the connection's control. */
type Unsettled = 'ect' | 'ecnEverywhere';

/** The stack, and the factory of its kind of control. */
type StackControls =
  | { readonly stack: 'classic'; create(context: ControlContext): CongestionControl }
  | { readonly stack: 'linux'; create(context: ControlContext): TcpControl };

export interface TcpSettings
  extends
    Required<Omit<TcpOptions, 'stack' | 'variant' | 'control' | 'controlFor' | 'random' | Unsettled>>,
    Pick<VariantRow, 'recovery'> {
  readonly headerBytes: number;
  readonly controls: StackControls;
  /** For a control that is not scalable, and for one that is. */
  readonly codepoints: readonly [Codepoints, Codepoints];
}

export interface Codepoints {
  /** The ECN field of new data. */
  readonly dataEcn: 0 | 1 | 2;
  /** The ECN field of SYNs, ACKs and retransmissions. */
  readonly otherEcn: 0 | 1 | 2;
  /** The flags of a SYN and of its answer, which agree on ECN (RFC 3168, 6.1.1). */
  readonly synFlags: number;
  readonly synAckFlags: number;
  /** The flags of the first new segment after the window was reduced. */
  readonly reducedFlags: number;
}

/**
 * RFC 6298's clock granularity. It shrinks with `minRto`, or it would be a second floor, and it leaves time for a
 * delayed ACK, or a steady path would time out.
 */
function defaultMargin(minRto: number, delayedAck: boolean): number {
  const tick = Math.min(0.01, minRto / 20);
  return delayedAck ? Math.min(minRto, tick + ACK_DELAY) : tick;
}

/** RFC 3168 keeps ECN off all but new data. RFC 8257 (3.6 and 4.1) lifts that for DCTCP, whose queue would drop them. */
function codepoints({ ect, ecnEverywhere }: TcpOptions, ecn: boolean, scalable: boolean): Codepoints {
  const dataEcn = !ecn ? 0 : (ect ?? Number(scalable)) === 1 ? 1 : 2;
  return {
    dataEcn,
    otherEcn: (ecnEverywhere ?? scalable) ? dataEcn : 0,
    synFlags: ecn ? SYN | ECE | CWR : SYN,
    synAckFlags: ecn ? SYN | ECE : SYN,
    reducedFlags: ecn ? CWR : 0,
  };
}

/** The stack that the options ask for: by default the classic one, if that has the variant. */
export function tcpStack({ stack, variant }: TcpOptions): TcpStack {
  const row: VariantRow | undefined = variant && VARIANTS[variant];
  return checkChoice('stack', stack ?? (row && !row.classic ? 'linux' : 'classic'), TCP_STACKS);
}

/** `control` gets no argument, since it may have optional parameters of its own. */
function ownControl({ control, controlFor }: TcpOptions): TcpOptions['controlFor'] {
  return controlFor ?? (control && (() => control()));
}

function variantOf(options: TcpOptions): TcpVariant {
  return checkChoice('variant', options.variant ?? STACKS[tcpStack(options)].variant, TCP_VARIANTS);
}

/** How connections with some options behave, for a program that judges their results. */
export interface TcpTraits {
  readonly summary: string;
  readonly stack: TcpStack;
  readonly ecn: boolean;
  /** With `ecn`, its packets have ECT(0) or ECT(1). */
  readonly ect: number;
  /** It slows in proportion to the share of marks. */
  readonly scalable: boolean;
  readonly ignoresMarks: boolean;
  /** Left out if loss does not steer its window. */
  readonly lossCycle?: LossCycle;
  /** Its control has a rule for the ACK that ends a recovery, which `growAfterRecovery` turns off. */
  readonly growsAfterRecovery: boolean;
}

export function tcpTraits(options: TcpOptions): TcpTraits {
  const stack = tcpStack(options);
  const variant: VariantRow = VARIANTS[variantOf(options)];
  const own = ownControl(options)?.(controlContext(tcpSettings(options), seededRandom(0)));
  const classic = own === undefined ? variant.classic?.() : isClassicControl(own) ? own : undefined;
  const scalable = own === undefined ? (variant.scalable ?? false) : hearsEveryMark(own);
  return {
    summary: variant.summary,
    stack,
    ecn: options.ecn ?? variant.scalable ?? false,
    ect: options.ect ?? variant.ect ?? STACKS[stack].ect ?? Number(scalable),
    scalable,
    ignoresMarks: variant.ignoresMarks ?? false,
    lossCycle: variant.lossCycle,
    growsAfterRecovery: variant.recovery === 'sack' && classic?.recovered !== undefined,
  };
}

/** A full segment's size on the wire. */
export function tcpPacketSize(options: TcpOptions): number {
  const { packetSize, headerBytes } = STACKS[tcpStack(options)];
  return checkNumber('packetSize', options.packetSize ?? packetSize, { above: headerBytes });
}

/** The data in a full segment. */
export function tcpPayloadSize(options: TcpOptions): number {
  return tcpPacketSize(options) - STACKS[tcpStack(options)].headerBytes;
}

export function controlContext(
  { initialWindow, packetSize, headerBytes }: TcpSettings,
  random: Random,
): ControlContext {
  return { initialWindow: wholeWindow(initialWindow), mss: packetSize - headerBytes, random };
}

function classicOnly(control: AnyControl): CongestionControl {
  if (isClassicControl(control)) return control;
  throw new OptionError('stack', 'linux for a control with onAck and onCongestion', 'classic');
}

function controlsOf(options: TcpOptions, name: TcpVariant): StackControls {
  const { classic, linux }: VariantRow = VARIANTS[name];
  const control = ownControl(options);
  if (tcpStack(options) === 'classic') {
    if (!classic) throw new OptionError('stack', `linux for the variant ${name}`, 'classic');
    return { stack: 'classic', create: control ? (context) => classicOnly(control(context)) : classic };
  }
  if (linux) return { stack: 'linux', create: control ? (context) => adapted(control(context), context) : linux };
  throw new OptionError('variant', `one of ${LINUX_VARIANTS.join(', ')} under stack: linux, where sack is Reno`, name);
}

export function tcpSettings(options: TcpOptions): TcpSettings {
  const stack = STACKS[tcpStack(options)];
  const name = variantOf(options);
  const variant: VariantRow = VARIANTS[name];
  const { delayedAck = stack.delayedAck } = options;
  if (options.ect !== undefined) checkNumber('ect', options.ect, { min: 0, max: 1, integer: true });
  const minRto = checkNumber('minRto', options.minRto ?? 0.2, { above: 0 });
  const controls = controlsOf(options, name);
  const { ecn = variant.scalable ?? false, ect = variant.ect ?? stack.ect, ecnEverywhere } = options;
  return {
    controls,
    codepoints: [codepoints({ ect, ecnEverywhere }, ecn, false), codepoints({ ect, ecnEverywhere }, ecn, true)],
    recovery: variant.recovery,
    packetSize: tcpPacketSize(options),
    headerBytes: stack.headerBytes,
    maxWindow: checkNumber('maxWindow', options.maxWindow ?? Infinity, { min: 1, unbounded: true }),
    initialWindow: checkNumber('initialWindow', options.initialWindow ?? stack.initialWindow, { min: 1 }),
    minRto,
    initialRto: checkNumber(
      'initialRto',
      options.initialRto ?? Math.max(INITIAL_RTO, controls.stack === 'linux' ? 0 : minRto),
      {
        above: 0,
      },
    ),
    rtoMargin: checkNumber('rtoMargin', options.rtoMargin ?? defaultMargin(minRto, delayedAck), { above: 0 }),
    // The per-packet path compares these with true, and JavaScript may pass 1.
    ecn: Boolean(ecn),
    delayedAck: Boolean(delayedAck),
    limitedTransmit: Boolean(options.limitedTransmit ?? true),
    handshake: options.handshake ?? stack.handshake,
    growAfterRecovery: options.growAfterRecovery ?? true,
    sendJitter: checkNumber('sendJitter', options.sendJitter ?? 0, { min: 0 }),
  };
}
