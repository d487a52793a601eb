// Size-oriented Dropping Policies, section III-B.
import type { Packet } from '@aqm/core';
import { MovingAverage, RedQueue, type CurveOptions, type RedDiscipline } from '@aqm/red';

export interface SdpOptions<P extends Packet = Packet> extends CurveOptions<P> {
  /** The weight of each arrival in the size threshold, above 0 and at most 1. Default 0.1. */
  readonly alpha?: number;
}

export interface SdpDiscipline<P extends Packet = Packet> extends RedDiscipline<P> {
  /** The moving average of the arrivals' sizes, below which a packet is small. 0 before the first. */
  readonly sizeThreshold: number;
}

class Sdp<P extends Packet> extends RedQueue<P> implements SdpDiscipline<P> {
  private readonly sizes: MovingAverage;

  constructor(options: SdpOptions<P>) {
    super(options);
    this.sizes = new MovingAverage(options.alpha ?? 0.1, 'alpha');
  }

  get sizeThreshold(): number {
    return this.sizes.value;
  }

  protected override admit(packet: P): boolean {
    if (this.stats.arrivals === 1) this.sizes.value = packet.size;
    this.sizes.sample(packet.size); // Eq. 3
    return super.admit(packet);
  }

  /**
   * Eqs. 1–2. Thinning RED's decisions, instead of scaling its probability, keeps them exact under any spacing:
   * RED's count would otherwise move the drops that small packets escape onto big ones.
   */
  protected override spares(packet: P): boolean {
    const threshold = this.sizes.value;
    return (packet.size < threshold && this.random() * threshold >= packet.size) || super.spares(packet);
  }
}

/** RED that drops a packet smaller than the recent average less often, in proportion to its size. */
export function sdp<P extends Packet = Packet>(options: SdpOptions<P>): SdpDiscipline<P> {
  return new Sdp(options);
}
