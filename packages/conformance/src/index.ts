export { checkConformance, type ConformanceOptions } from './check.js';
export type { QueueFactory, TestPacket, TestQueueOptions } from './play.js';
