import { checkNumber } from '@aqm/core';

/** What has been sent and not yet acknowledged. Acknowledgements are cumulative, so a client may leave some out. */
export class AckWindow {
  unacknowledged = 0;
  ignored = 0;
  private readonly size: number;
  private acknowledged = 0;
  /** The amount of each message that was sent after the first `forgotten`. */
  private amounts: number[] = [];
  private forgotten = 0;

  constructor(size: number) {
    this.size = checkNumber('window', size, { above: 0 });
  }

  /** While any is left, a message of any size may go. Otherwise one larger than the window never would. */
  get room(): number {
    return this.size - this.unacknowledged;
  }

  add(amount: number): void {
    this.amounts.push(amount);
    this.unacknowledged += amount;
  }

  /** The count comes from the client, so it may be anything. */
  acknowledge(count: number): boolean {
    const { amounts, forgotten } = this;
    if (!(Number.isInteger(count) && count > this.acknowledged && count <= forgotten + amounts.length)) {
      this.ignored++;
      return false;
    }
    while (this.acknowledged < count) this.unacknowledged -= amounts[this.acknowledged++ - forgotten];
    if (2 * (count - forgotten) >= amounts.length) {
      this.amounts = amounts.slice(count - forgotten);
      this.forgotten = count;
      // Fractional sizes leave rounding error in the sum.
      if (this.amounts.length === 0) this.unacknowledged = 0;
    }
    return true;
  }
}
