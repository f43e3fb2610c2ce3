import { hashPoint } from "../core/hash.js";
import { PriorityQueue } from "../core/priority-queue.js";
import type { Grid } from "./grid.js";

export const OUTLET = -1;

/** Where rain goes on a grid of heights. The sea and the grid's edge are outlets. */
export interface Drainage {
  /** The height of the water if every hollow were full. */
  readonly filled: Float32Array;
  /** The neighbour that each vertex drains to, or `OUTLET`. */
  readonly receivers: Int32Array;
  /** The vertices that are not outlets, each after its receiver. */
  readonly order: Int32Array;
  /** How many vertices drain through each, itself included. */
  readonly flow: Float32Array;
}

/**
 * Floods inward from the outlets, lowest first (Barnes's priority flood). Each key nudges the choice
 * between nearly equal slopes another way, without which valleys would follow the grid's eight lines.
 */
export function traceDrainage(heights: Grid, key: number): Drainage {
  const offsets = neighbourOffsets(heights.columns);
  const filled = heights.values.slice();
  const receivers = new Int32Array(filled.length).fill(OUTLET);
  const order = flood(heights, offsets, filled, receivers);
  for (let rank = 0; rank < order.length; rank++) steerDownhill(order[rank], offsets, filled, receivers, key);
  const flow = new Float32Array(filled.length).fill(1);
  for (let rank = order.length - 1; rank >= 0; rank--) flow[receivers[order[rank]]] += flow[order[rank]];
  return { filled, receivers, order, flow };
}

/** The four sides, then the four corners. */
export function neighbourOffsets(columns: number): Int32Array {
  return Int32Array.of(-1, 1, -columns, columns, -columns - 1, -columns + 1, columns - 1, columns + 1);
}

function flood(heights: Grid, offsets: Int32Array, filled: Float32Array, receivers: Int32Array): Int32Array {
  const { columns, rows, values } = heights;
  const waiting = new Uint8Array(values.length);
  let landCount = 0;
  for (let row = 1; row < rows - 1; row++) {
    for (let at = row * columns + 1, end = at + columns - 2; at < end; at++) {
      if (values[at] <= 0) continue;
      waiting[at] = 1;
      landCount++;
    }
  }
  const queue = new PriorityQueue();
  for (let at = 0; at < values.length; at++) {
    if (!waiting[at]) continue;
    for (let side = 0; side < 8 && receivers[at] === OUTLET; side++) {
      const other = at + offsets[side];
      if (waiting[other]) continue;
      receivers[at] = other;
      filled[at] = Math.max(values[at], values[other]);
      queue.push(at, filled[at]);
    }
  }
  const order = new Int32Array(landCount);
  for (let rank = 0; queue.size > 0; rank++) {
    const at = queue.pop();
    order[rank] = at;
    for (let side = 0; side < 8; side++) {
      const other = at + offsets[side];
      if (!waiting[other] || receivers[other] !== OUTLET) continue;
      receivers[other] = at;
      filled[other] = Math.max(values[other], filled[at]);
      // The tiny rise makes water cross a full hollow by the shortest way.
      queue.push(other, filled[other] + rank * 1e-12);
    }
  }
  return order;
}

/** On level water the flood's own choice stands. */
function steerDownhill(
  at: number,
  offsets: Int32Array,
  filled: Float32Array,
  receivers: Int32Array,
  key: number,
): void {
  const nudges = hashPoint(key, at, 0);
  let steepest = 0;
  for (let side = 0; side < 8; side++) {
    const drop = (filled[at] - filled[at + offsets[side]]) * (side < 4 ? 1 : Math.SQRT1_2);
    const weighed = drop * (24 + ((nudges >>> (4 * side)) & 15));
    if (weighed <= steepest) continue;
    steepest = weighed;
    receivers[at] = at + offsets[side];
  }
}
