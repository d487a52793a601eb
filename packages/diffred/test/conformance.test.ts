import { checkConformance } from '@aqm/conformance';
import { diffRed } from '@aqm/diffred';
import { test } from 'vitest';

test.each([
  {},
  { subsample: false, correction: false, spacing: 'uniform' },
  { gentle: true, pushOut: true },
  { pushOut: true, ecn: true, perFlow: true, correctionWeight: 0.3, spacing: 'wait', rate: 1e6 },
])('diffRed conforms with %o', (mode) => {
  checkConformance((options) => diffRed({ ...options, maxTh: 0.7 * options.limit, maxP: 0.3, weight: 0.1, ...mode }), {
    runs: 10,
  });
});
