// Assured Forwarding (RFC 2597): the code point of AFxy is 8x + 2y, for class x and drop precedence y.
import { checkNumber } from '@aqm/core';
import { checkImportance, type Importance } from './marker.js';

/** The DSCP for an importance in AF class 1 to 4: +1 is AFx1, 0 is AFx2 and −1 is AFx3. */
export function toDscp(importance: Importance, afClass: number = 1): number {
  const precedence = 2 - checkImportance('importance', importance);
  return 8 * checkNumber('afClass', afClass, { min: 1, max: 4, integer: true }) + 2 * precedence;
}

/** The importance that a DSCP, from 0 to 63, stands for. Any code point outside AF is unmarked. */
export function fromDscp(dscp: number): Importance {
  const afClass = checkNumber('dscp', dscp, { min: 0, max: 63, integer: true }) >> 3;
  if (afClass < 1 || afClass > 4) return 0;
  return dscp % 8 === 2 ? 1 : dscp % 8 === 6 ? -1 : 0;
}
