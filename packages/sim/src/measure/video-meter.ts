import { ratio } from '@aqm/metrics';
import type { SimPacket } from '../engine/packet.js';
import type { GroupResult } from '../result.js';
import { FlowMeter } from './flow-meter.js';

interface Frame {
  readonly type: SimPacket['frameType'];
  readonly isMeasured: boolean;
  /** Its packets that have been sent, and neither delivered nor lost. */
  underWay: number;
  isWhole: boolean;
}

/**
 * A flow's meter that also decodes its frames, in the order of sending. An I frame needs no other, a P frame needs the
 * last I or P frame, and a B frame the last two.
 */
export class VideoMeter extends FlowMeter {
  frames = 0;
  decodable = 0;
  /** Those not yet judged, by number, in the order of sending. */
  private readonly open = new Map<number, Frame>();
  private hasLastAnchor = true;
  private hasBothAnchors = true;

  override send(packet: SimPacket): void {
    super.send(packet);
    let frame = this.open.get(packet.frame);
    if (frame === undefined) {
      this.decode();
      frame = { type: packet.frameType, isMeasured: packet.serial >= 0, underWay: 0, isWhole: true };
      this.open.set(packet.frame, frame);
    }
    frame.underWay++;
  }

  override deliver(packet: SimPacket): void {
    super.deliver(packet);
    this.settle(packet, true);
  }

  override lose(packet: SimPacket): void {
    super.lose(packet);
    this.settle(packet, false);
  }

  /** A stranded packet is as useless to a viewer as a lost one. Any other is taken to arrive. */
  override outlast(packet: SimPacket, waiting: number): void {
    super.outlast(packet, waiting);
    this.settle(packet, !(waiting > 0 && this.group.isStranded(waiting)));
  }

  override flush(): void {
    super.flush();
    this.decode();
  }

  private settle(packet: SimPacket, arrives: boolean): void {
    const frame = this.open.get(packet.frame) as Frame;
    frame.underWay--;
    frame.isWhole &&= arrives;
  }

  /** Call only between frames, when no open one can gain a packet. */
  private decode(): void {
    for (const [number, { type, isMeasured, underWay, isWhole }] of this.open) {
      if (underWay > 0) return;
      this.open.delete(number);
      const isDecodable = isWhole && (type === 'I' || (type === 'P' ? this.hasLastAnchor : this.hasBothAnchors));
      if (type !== 'B') {
        this.hasBothAnchors = this.hasLastAnchor && isDecodable;
        this.hasLastAnchor = isDecodable;
      }
      if (!isMeasured) continue;
      this.frames++;
      if (isDecodable) this.decodable++;
    }
  }
}

export function videoQuality(flows: readonly VideoMeter[]): GroupResult['video'] {
  const frames = flows.reduce((sum, flow) => sum + flow.frames, 0);
  const decodable = flows.reduce((sum, flow) => sum + flow.decodable, 0);
  return { frames, decodable: ratio(decodable, frames) };
}
