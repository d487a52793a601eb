export { brd, type BrdOptions, type BrdQueue } from './brd.js';
export { jobs, type JobsOptions } from './jobs.js';
export { practQos, type PractQosOptions } from './pract-qos.js';
export { lossTargets, type LossTargetsInput } from './targets.js';
