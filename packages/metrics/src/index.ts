export { estimate, pairedDifference, type Estimate } from './estimate.js';
export { Histogram } from './histogram.js';
export { Jitter } from './jitter.js';
export { LossProcess, lossSummary, type LossSummary } from './loss-process.js';
export { goodput, jainIndex, satisfactionIndex, utilization } from './shares.js';
export { TimeAverage } from './time-average.js';
export { ratio, TimeBins } from './time-bins.js';
export { varianceTime, type VarianceTime } from './variance-time.js';
export { mos, rFactor } from './voice.js';
