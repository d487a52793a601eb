// Palmei and others, "Design and Evaluation of COBALT Queue Discipline" (2019).
import type { DropPolicy, Fifo, Ledger, Packet } from '@aqm/core';
import { Blue } from './blue.js';
import type { CobaltSettings } from './cobalt-settings.js';
import { DecayingCodel } from './decaying-codel.js';

type Verdict = 'delay' | 'early' | undefined;

/** COBALT for one queue: CoDel and BLUE hear of the same events, and either may drop a departing packet. */
export class CobaltController<P extends Packet> {
  readonly codel: DecayingCodel;
  readonly blue: Blue;

  constructor(
    private readonly settings: CobaltSettings,
    private readonly policy: DropPolicy<P> | undefined,
  ) {
    this.codel = new DecayingCodel(settings);
    this.blue = new Blue(settings);
  }

  arrive(): void {
    this.blue.endIdle();
  }

  overflow(): void {
    this.codel.overflow();
    this.blue.overflow();
  }

  /** The queue is empty. It may be told so again before the next arrival. */
  empty(): void {
    this.codel.empty();
    this.blue.startIdle();
  }

  /** Whether a queue that is empty has by now forgotten all its congestion. */
  hasDecayed(): boolean {
    this.codel.decay();
    this.blue.decay();
    return this.codel.count === 0 && this.blue.pm === 0;
  }

  /** Why the head packet is to be dropped, if it is. It may be marked instead. A queue's last packet is never due. */
  judge(packets: Fifo<P>, ledger: Ledger<P>): Verdict {
    const { settings, codel } = this;
    const mayDrop = packets.length > 1;
    const sojournTime = settings.clock.time - packets.headStamp;
    let isMarked = false;
    if (sojournTime <= settings.lateAfter) codel.timely();
    else if (codel.late()) {
      isMarked = settings.ecn && ledger.mark(packets.peek() as P);
      codel.signalled(isMarked);
      if (mayDrop && !isMarked) return this.consult(packets, ledger, 'delay');
    }
    if (mayDrop && this.blue.chooses()) return this.consult(packets, ledger, 'early');
    return this.policy === undefined || isMarked ? undefined : this.consult(packets, ledger, undefined);
  }

  /** The policy's answer to COBALT's own verdict. */
  private consult(packets: Fifo<P>, ledger: Ledger<P>, due: Verdict): Verdict {
    const packet = packets.peek() as P;
    if (this.policy?.drops(packet, due !== undefined) === false) return undefined;
    if (due !== undefined) return due;
    // While BLUE acts, the debt may be for a drop of its own, which no mark repays.
    if (this.blue.pm > 0) return 'early';
    return this.settings.ecn && ledger.mark(packet) ? undefined : 'delay';
  }
}
