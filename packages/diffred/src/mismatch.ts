import { checkNumber } from '@aqm/core';

/** Flows whose numbers differ by a multiple of this share a balance. */
const FLOW_SLOTS: number = 4096;

/**
 * |arv₊₁ − arv₋₁| / arv|₁| of Eqs. 5–7. The filter is linear, so one average of the marks themselves gives the
 * numerator; the denominator starts at its limit, 1, and stays there.
 */
export class Mismatch {
  /** From 0 for equal marking to 1 for one mark alone, as of the last `record`. */
  value = 0;
  private readonly balances: Float64Array;
  private readonly weight: number;

  constructor(weight: number, perFlow: boolean) {
    this.weight = checkNumber('correctionWeight', weight, { above: 0, max: 1 });
    this.balances = new Float64Array(perFlow ? FLOW_SLOTS : 1);
  }

  record(mark: number, flow: number): void {
    const balances = this.balances;
    const slot = flow & (balances.length - 1);
    this.value = Math.abs((balances[slot] += this.weight * (mark - balances[slot])));
  }
}
