const INITIAL = 1;
const MAXIMUM = 60;
const GRANULARITY = 0.01;

/** The retransmission timeout of RFC 6298. */
export class Rto {
  srtt = 0;
  seconds: number;
  private variation = 0;

  constructor(private readonly minimum: number) {
    this.seconds = Math.max(INITIAL, minimum);
  }

  sample(rtt: number): void {
    const first = this.srtt === 0;
    this.variation = first ? rtt / 2 : 0.75 * this.variation + 0.25 * Math.abs(this.srtt - rtt);
    this.srtt = first ? rtt : 0.875 * this.srtt + 0.125 * rtt;
    this.seconds = Math.max(this.minimum, this.srtt + Math.max(GRANULARITY, 4 * this.variation));
  }

  /** The doubled value stands until the next sample, which is Karn's rule. */
  backOff(): void {
    this.seconds = Math.max(this.seconds, Math.min(2 * this.seconds, MAXIMUM));
  }
}
