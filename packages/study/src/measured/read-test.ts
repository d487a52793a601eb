import { resolve } from 'node:path';
import { OptionError } from '@aqm/core';
import { inputFromPath } from '@aqm/traces/node';
import { checkCount, testOf } from './line-up.js';
import type { Test } from './link-test.js';

export function readTest(files: readonly string[]): Test {
  if (!(files instanceof Array) || files.length === 0 || files.some((file) => typeof file !== 'string' || !file)) {
    throw new OptionError('the measurements', 'a list of paths', files);
  }
  checkCount(files);
  return testOf(
    files.map((file) => inputFromPath(file)),
    resolve,
  );
}
