export { tcClassifier, type TcOutcome, type TcSorter } from './filters/classifier.js';
export type { TcFilter } from './filters/filter.js';
export type { TcFlow, TcPacket } from './filters/header.js';
export { formatTcTree, type TcScript } from './format-tree.js';
export { formatTc, type TcLine } from './format.js';
export { parseTc, readTc } from './parse.js';
export type {
  TcChoice,
  TcDelayLine,
  TcDevice,
  TcLink,
  TcNode,
  TcOptions,
  TcQueue,
  TcRouter,
  TcShaper,
  TcWay,
} from './results.js';
export { readTcRouter, tcDevices } from './router.js';
