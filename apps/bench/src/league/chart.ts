import type { Estimate } from '@aqm/metrics';
import type { Figure } from '@aqm/report';
import type { Entrant } from '../entrants/entrant.js';
import type { Workload } from './workloads.js';

const KINDS = ['reads no label', 'reads labels', 'tells flows apart', "aqm's own combination", 'plug-in'] as const;

/** In milliseconds. A logarithmic axis has no place for no wait. */
const LEAST_WAIT: number = 0.01;

function kindOf({ origin, row: { traits } }: Entrant): (typeof KINDS)[number] {
  if (origin !== 'built-in') return origin === 'plug-in' ? origin : "aqm's own combination";
  if (traits?.isolatesFlows) return 'tells flows apart';
  return traits?.reads.length ? 'reads labels' : 'reads no label';
}

/** `values` has each entrant's estimate of each of the workload's measures. */
export function delayAgainstGoodput(
  { name, title, measures: [delay, goodput] }: Workload,
  entrants: readonly Entrant[],
  values: readonly (readonly Estimate[])[],
): Figure {
  const all = entrants.flatMap((entrant, index) => {
    const [{ mean: wait }, { mean: y }] = values[index];
    if (wait === null || y === null) return [];
    return {
      type: entrant.row.type,
      kind: kindOf(entrant),
      point: { x: Math.max(LEAST_WAIT, wait), y, label: entrant.name },
    };
  });
  const isNear = (one: number, other: number, share: number): boolean => Math.abs(one - other) <= share * other;
  const points = all.filter(({ type, point: { x, y, label } }) => {
    const plain = all.find(({ point }) => point.label === type)?.point;
    return label === type || !plain || !isNear(x, plain.x, 0.1) || !isNear(y, plain.y, 0.02);
  });
  const series = KINDS.map((kind, color) => ({
    name: kind,
    color,
    points: points.filter((each) => each.kind === kind).map(({ point }) => point),
  }));
  const goodputs = points.map(({ point }) => point.y);
  const [least, most] = [Math.min(...goodputs), Math.max(...goodputs)];
  // This leaves room for labels, and keeps a trifling difference from filling the chart.
  const margin = Math.max(0.12 * (most - least), 0.015 * most);
  return {
    title: `${title}: delay against goodput`,
    name,
    caption: `Up and to the left is better. The table has the intervals.${points.length < all.length ? ' A combination within 10% of its discipline in delay, and 2% in goodput, is not drawn.' : ''}`,
    x: { label: delay.label, unit: delay.unit, scale: 'log' },
    y: { label: goodput.label, unit: goodput.unit, zero: false, min: Math.max(0, least - margin), max: most + margin },
    mark: 'points',
    series: series.filter((each) => each.points.length > 0),
  };
}
