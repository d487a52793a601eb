import { checkNumber, type Random } from '@aqm/core';

/** Meters a stream of packets against a profile. */
export interface Marker {
  /** The packet's precedence: 0 in profile, 1 out of it. */
  mark(size: number, now: number): 0 | 1;
}

export interface TswOptions {
  /** The committed rate in bits per second. At 0 every packet is out of profile. */
  readonly rate: number;
  /** Default 1 s. */
  readonly window?: number;
  readonly random?: Random;
}

/** Clark and Fang's Time Sliding Window: out of profile with the share by which the estimated rate is too high. */
export function tsw({ rate, window = 1, random = Math.random }: TswOptions): Marker {
  checkNumber('rate', rate, { min: 0 });
  checkNumber('window', window, { above: 0 });
  const state = { estimate: rate, last: NaN };
  return {
    mark(size, now) {
      const gap = now - state.last || 0;
      const estimate = (state.estimate * window + 8 * size) / (gap + window);
      state.estimate = estimate;
      state.last = now;
      return estimate > rate && random() * estimate < estimate - rate ? 1 : 0;
    },
  };
}

export interface TokenBucketOptions {
  readonly rate: number;
  /** The bucket's depth in bytes. It starts full. */
  readonly burst: number;
}

export interface CarOptions extends TokenBucketOptions {
  /** The most that the debts since the last exceeding packet may add up to, in bytes. */
  readonly extendedBurst: number;
}

/**
 * Committed Access Rate: a token bucket that lends. A packet exceeds when the sum of the debts since the last
 * exceeding packet would pass the extended burst; that clears the sum and takes no tokens.
 */
export function car({ rate, burst, extendedBurst }: CarOptions): Marker {
  checkNumber('rate', rate, { min: 0 });
  checkNumber('burst', burst, { min: 0 });
  checkNumber('extendedBurst', extendedBurst, { min: 0 });
  const state = { tokens: burst, compoundedDebt: 0, last: NaN };
  return {
    mark(size, now) {
      state.tokens = Math.min(burst, state.tokens + (rate / 8) * (now - state.last || 0));
      state.last = now;
      state.compoundedDebt += Math.max(0, size - state.tokens);
      if (state.compoundedDebt > extendedBurst) {
        state.compoundedDebt = 0;
        return 1;
      }
      state.tokens -= size;
      return 0;
    },
  };
}

/** In profile while the bucket holds the packet's size in tokens. */
export function tokenBucket(options: TokenBucketOptions): Marker {
  return car({ ...options, extendedBurst: 0 });
}
