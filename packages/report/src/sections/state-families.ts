import type { QueueDetail } from '@aqm/scenario';
import type { Axis } from '../figure.js';

/** Numbers of a queue's `state` that share a chart. */
export interface StateFamily {
  readonly title: string;
  readonly y: Axis;
  /** Turns the numbers into the axis's unit. */
  readonly factor?: number;
}

export const THRESHOLD: RegExp = /^(minTh|maxTh|threshold)\d*$/;
export const AVERAGE_QUEUE: string = 'average queue';

function packets(title: string): StateFamily {
  return { title, y: { label: 'waiting', unit: 'packets' } };
}

function percent(title: string, label: string): StateFamily {
  return { title, y: { label, unit: '%' }, factor: 100 };
}

/** A name that is not known here, such as a plug-in's own, shares a chart with those that differ only by a number. */
export function familyOf(name: string, { state = {}, unit }: Pick<QueueDetail, 'state' | 'unit'>): StateFamily {
  const has = (...names: string[]): boolean => names.some((other) => other in state);
  if (has('bestEffort', 'tin0')) return packets('packets in each tin');
  if (/average\d*$/i.test(name) || THRESHOLD.test(name)) return { title: AVERAGE_QUEUE, y: { label: 'average', unit } };
  if (/probability\d*$|^maxP$/i.test(name)) return { title: 'probability', y: { label: 'chance of a drop or mark' } };
  if (/^waiting\d+$|Waiting$/.test(name)) return packets('packets in each class');
  if (/^target\d+$/.test(name)) return percent('loss aimed at in each class', 'loss');
  if (/^loss\d+$/.test(name)) return percent('loss remembered for each class', 'loss');
  if (name === 'count' && has('dropping', 'flows', 'probability')) {
    const title = has('flows') ? 'highest count of a flow’s CoDel' : 'CoDel’s count';
    return { title, y: { label: 'drops in this spell' } };
  }
  const known = new Map<string, StateFamily>([
    ['dropping', { title: 'dropping', y: { label: '1 in a spell of drops', ticks: [0, 1] } }],
    ['flows', { title: 'flows being served', y: { label: 'flows' } }],
    ['wait', { title: 'last wait seen', y: { label: 'wait', unit: 'ms' }, factor: 1e3 }],
    ['sizeThreshold', { title: 'size below which packets are spared', y: { label: 'size', unit: 'bytes' } }],
    ['mismatch', { title: 'mismatch of the marks', y: { label: '0 if even, 1 if all alike' } }],
    ['favouredShare', percent('favoured share', 'arrivals')],
  ]);
  const stem = name.replace(/(?<=\D)\d+$/, '');
  return known.get(name) ?? { title: stem, y: { label: stem } };
}
