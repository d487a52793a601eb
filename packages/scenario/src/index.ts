export type * from '@aqm/sim';
export type * from './results.js';
