export { codel } from './codel.js';
export type { CodelOptions } from './controller.js';
export { fqCodel, type FqCodelOptions } from './fq-codel.js';
