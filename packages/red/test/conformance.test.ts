import { checkConformance } from '@aqm/conformance';
import { red } from '@aqm/red';
import { test } from 'vitest';

const curve = (limit, from = 0.1) => ({ minTh: from * limit, maxTh: (from + 0.3) * limit, maxP: 0.3 });

test.each([
  {},
  { gentle: true, ecn: true, spacing: 'wait', rate: 1e6, meanPacketSize: 500 },
  { byteMode: true, spacing: 'none' },
  { adaptive: true, byteMode: true, ecn: true },
])('red conforms with %o', (mode) => {
  checkConformance((options) => red({ ...options, ...curve(options.limit), weight: 0.2, ...mode }), { runs: 10 });
});
