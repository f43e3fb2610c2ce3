import { hashPoint } from "../core/hash.js";
import { PriorityQueue } from "../core/priority-queue.js";
import { type Grid, neighbourOffsets } from "./grid.js";

/** The receiver of a vertex where water leaves the land. */
export const OUTLET = -1;

/** The drainage network of a heightfield, by vertex index. The sea and the grid's edge are outlets. */
export interface Drainage {
  /** The heights with every depression filled to its spill point. */
  readonly filled: Float32Array;
  /** The neighbour that each vertex drains to, or `OUTLET`. */
  readonly receivers: Int32Array;
  /** The vertices that are not outlets, each after its receiver. */
  readonly order: Int32Array;
  /** Flow accumulation: how many vertices drain through each, itself included. */
  readonly flow: Float32Array;
}

/**
 * Fills depressions by Priority-Flood (Barnes, Lehman and Mulla, 2014), sends each vertex's water to the steepest of
 * its eight neighbours (D8), and accumulates the flow. The hash `key` randomises the choice between similar slopes.
 * Without that, valleys would follow the grid's eight directions.
 */
export function traceDrainage(heights: Grid, key: number): Drainage {
  const offsets = neighbourOffsets(heights.columns);
  const filled = heights.values.slice();
  const receivers = new Int32Array(filled.length).fill(OUTLET);
  const order = priorityFlood(heights, offsets, filled, receivers);
  for (let step = 0; step < order.length; step++) chooseSteepestReceiver(order[step], offsets, filled, receivers, key);
  const flow = new Float32Array(filled.length).fill(1);
  for (let step = order.length - 1; step >= 0; step--) flow[receivers[order[step]]] += flow[order[step]];
  return { filled, receivers, order, flow };
}

/**
 * Floods inward from the outlets, lowest first, writing `filled` and `receivers`. Returns the land vertices in the
 * order of flooding.
 */
function priorityFlood(heights: Grid, offsets: Int32Array, filled: Float32Array, receivers: Int32Array): Int32Array {
  const { columns, rows, values } = heights;
  const isLand = new Uint8Array(values.length);
  let landCount = 0;
  for (let row = 1; row < rows - 1; row++) {
    for (let at = row * columns + 1, end = at + columns - 2; at < end; at++) {
      if (values[at] <= 0) continue;
      isLand[at] = 1;
      landCount++;
    }
  }
  const queue = new PriorityQueue();
  for (let at = 0; at < values.length; at++) {
    if (!isLand[at]) continue;
    for (let direction = 0; direction < 8 && receivers[at] === OUTLET; direction++) {
      const neighbour = at + offsets[direction];
      if (isLand[neighbour]) continue;
      receivers[at] = neighbour;
      filled[at] = Math.max(values[at], values[neighbour]);
      queue.push(at, filled[at]);
    }
  }
  const order = new Int32Array(landCount);
  for (let step = 0; queue.size > 0; step++) {
    const at = queue.pop();
    order[step] = at;
    for (let direction = 0; direction < 8; direction++) {
      const neighbour = at + offsets[direction];
      if (!isLand[neighbour] || receivers[neighbour] !== OUTLET) continue;
      receivers[neighbour] = at;
      filled[neighbour] = Math.max(values[neighbour], filled[at]);
      // The tiny term breaks ties first in, first out, so water crosses a filled depression by the shortest way.
      queue.push(neighbour, filled[neighbour] + step * 1e-12);
    }
  }
  return order;
}

/** Weights each slope by four random bits. With no lower neighbour, as on a lake, the flood's receiver is kept. */
function chooseSteepestReceiver(
  at: number,
  offsets: Int32Array,
  filled: Float32Array,
  receivers: Int32Array,
  key: number,
): void {
  const randomBits = hashPoint(key, at, 0);
  let maxDrop = 0;
  for (let direction = 0; direction < 8; direction++) {
    const drop = (filled[at] - filled[at + offsets[direction]]) * (direction < 4 ? 1 : Math.SQRT1_2);
    const weightedDrop = drop * (24 + ((randomBits >>> (4 * direction)) & 15));
    if (weightedDrop <= maxDrop) continue;
    maxDrop = weightedDrop;
    receivers[at] = at + offsets[direction];
  }
}
