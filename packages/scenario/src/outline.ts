import type { Layout } from './build/network.js';
import { TCP_OPTIONS } from './flows/tcp.js';
import { factsOf } from './schema/facts.js';

/** What a group does, as far as that is needed to match it with a test of a real link. */
export interface GroupOutline {
  readonly name: string;
  readonly type: string;
  readonly count: number;
  /** The earliest at which a flow may start. */
  readonly start: number;
  /** At most the run's duration. */
  readonly stop: number;
  /** The way in which its data crosses the link under study, if it does. */
  readonly crosses?: 'forward' | 'reverse';
  readonly isTcp: boolean;
  /** TCP's congestion control. */
  readonly variant?: string;
  readonly packetSize?: number;
}

export function outlineOf({ groups, main, ways, settings: { duration } }: Layout): GroupOutline[] {
  // A link's two ways stand together, the forward one first.
  const forwardWay = ways[ways.indexOf(main) & ~1];
  const usual = factsOf(TCP_OPTIONS.variant);
  return groups
    .map(({ name, settings, traits, forward, backward }): GroupOutline => {
      const { variant, packetSize } = settings as { variant?: string; packetSize?: number };
      return {
        name,
        type: settings.type,
        count: settings.count ?? 1,
        start: settings.start?.[0] ?? 0,
        stop: Math.min(settings.stop ?? duration, duration),
        crosses: forward.includes(forwardWay) ? 'forward' : backward.includes(forwardWay) ? 'reverse' : undefined,
        isTcp: traits.tcp !== undefined,
        variant:
          traits.tcp && (variant ?? ((traits.tcp.stack === 'linux' ? usual.linuxDefault : usual.default) as string)),
        packetSize: traits.packetSize ?? packetSize,
      };
    })
    .filter(({ count }) => count > 0);
}
