import type { PacketTrace } from '../files/types.js';
import type { Source } from './source.js';

/** Replays a capture or a CSV trace. The first packet leaves at `start`. */
export function replay(trace: PacketTrace, start: number = 0): Source {
  return {
    next(emission) {
      const record = trace.next();
      if (record === undefined) return false;
      emission.time = start + record.time;
      emission.size = record.size;
      emission.flow = record.flow;
      emission.class = record.class;
      emission.precedence = record.precedence;
      emission.importance = record.importance;
      emission.ecn = record.ecn;
      return true;
    },
    flowName: (flow) => trace.flowName(flow),
    close: () => trace.close(),
  };
}
