import { Numbering } from './numbering.js';
import type { Phases } from './phases.js';
import { MANY_LOSSES } from './rules.js';

export const OUTCOMES: number = MANY_LOSSES + 1;

/** One connection's move, from each node of a stage to nodes of the next. */
export interface Stage {
  /** By node: the phase of the connection that moves. */
  readonly movers: Uint16Array;
  /** By node and then by 0, 1 or many losses: the node reached. */
  readonly targets: Int32Array;
}

/**
 * Splits a round into one stage per connection. A node of stage k is a state in which k connections have moved: the
 * sorted phases of those still to move, then the sorted phases of those that have. The nodes of stage 0 are the
 * connections' states, and the last stage leads back to them.
 *
 * The lowest phase always moves first. Since phases are sorted by their next window, the moved and the unmoved have
 * little in common, and a stage has not many more nodes than there are states.
 */
export function buildStages({ successors, start }: Phases): { states: readonly string[]; stages: readonly Stage[] } {
  const connections = start.length;
  const nodes = Array.from({ length: connections }, () => new Numbering());
  const targets = nodes.map((): number[] => []);
  nodes[0].of(start);
  while (targets[0].length < OUTCOMES * nodes[0].keys.length) {
    for (let stage = 0; stage < connections; stage++) {
      const { keys } = nodes[stage];
      const next = nodes[(stage + 1) % connections];
      for (let node = targets[stage].length / OUTCOMES; node < keys.length; node++) {
        const phases = successors[keys[node].charCodeAt(0)];
        for (let losses = 0; losses < OUTCOMES; losses++) {
          // An outcome that cannot happen gets any valid target.
          targets[stage].push(losses < phases.length ? next.of(move(keys[node], stage, phases[losses])) : 0);
        }
      }
    }
  }
  // In sorted order, neighbouring nodes have the same mover and nearby targets, which suits the processor's caches.
  const sorted = nodes.map(({ keys }) => [...keys].sort());
  const orders = sorted.map((keys, stage) => Int32Array.from(keys, (key) => nodes[stage].of(key)));
  return {
    states: sorted[0],
    stages: orders.map((order, stage) => ({
      movers: Uint16Array.from(sorted[stage], (key) => key.charCodeAt(0)),
      targets: renumber(targets[stage], order, orders[(stage + 1) % connections]),
    })),
  };
}

/** An order lists, for each new number, the old one. */
function renumber(targets: readonly number[], order: Int32Array, nextOrder: Int32Array): Int32Array {
  const renamed = new Int32Array(nextOrder.length);
  nextOrder.forEach((old, node) => (renamed[old] = node));
  return new Int32Array(targets.length).map(
    (_, edge) => renamed[targets[order[Math.floor(edge / OUTCOMES)] * OUTCOMES + (edge % OUTCOMES)]],
  );
}

/** Takes the first connection off a node and sorts its new phase in among the `moved` at the end. */
function move(node: string, moved: number, phase: number): string {
  let place = node.length - moved;
  while (place < node.length && node.charCodeAt(place) < phase) place++;
  return node.slice(1, place) + String.fromCharCode(phase) + node.slice(place);
}
