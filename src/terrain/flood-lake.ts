import { PriorityQueue } from "../core/priority-queue.js";
import type { GridWindow } from "./grid.js";
import { neighbourOffsets } from "./grid.js";
import { DRY, type Lake, type Region } from "./region.js";

/** A lake's surface is this many metres below the lowest point of its rim. */
const FREEBOARD = 0.05;

/** The height of the water in a depression, and the indices of the vertices under it. */
export interface FloodedDepression {
  readonly level: number;
  readonly vertices: number[];
}

/**
 * Fills the depression round the vertex `start` by priority flood, always taking the lowest neighbour next. It stops
 * when the water would leave `window`, reach the sea, or rise past `maxLevel`.
 */
export function floodDepression(
  region: Region,
  start: number,
  window: GridWindow,
  maxLevel = Infinity,
): FloodedDepression {
  const { columns, values } = region.heights;
  const offsets = neighbourOffsets(columns);
  const seen = new Set<number>([start]);
  const queue = new PriorityQueue();
  const reached: number[] = [];
  // For each vertex reached, how high the water had to rise to get there.
  const spillHeights: number[] = [];
  let spillHeight = values[start];
  for (queue.push(start, spillHeight); queue.size > 0; ) {
    const at = queue.pop();
    spillHeight = Math.max(spillHeight, values[at]);
    if (spillHeight >= maxLevel || values[at] <= 0 || isOnEdge(window, at % columns, Math.floor(at / columns))) break;
    reached.push(at);
    spillHeights.push(spillHeight);
    for (const offset of offsets) {
      if (seen.has(at + offset)) continue;
      seen.add(at + offset);
      // A stream carries off only what flows in, so its bed does not count as a gap in the rim.
      if (region.waterLevels.values[at + offset] !== DRY) continue;
      queue.push(at + offset, values[at + offset]);
    }
  }
  const level = Math.fround(spillHeight >= maxLevel ? maxLevel : spillHeight - FREEBOARD);
  return { level, vertices: reached.filter((_, index) => spillHeights[index] < level) };
}

/** Writes a flooded depression into a region's water levels, and adds it to the region's lakes. */
export function addLake(region: Region, { level, vertices }: FloodedDepression): void {
  const { columns, values } = region.waterLevels;
  const offsets = neighbourOffsets(columns);
  const window = { firstColumn: Infinity, lastColumn: 0, firstRow: Infinity, lastRow: 0 };
  for (const at of vertices) {
    values[at] = level;
    for (const offset of offsets) if (values[at + offset] === DRY) values[at + offset] = level;
    window.firstColumn = Math.min(window.firstColumn, (at % columns) - 1);
    window.lastColumn = Math.max(window.lastColumn, (at % columns) + 1);
    window.firstRow = Math.min(window.firstRow, Math.floor(at / columns) - 1);
    window.lastRow = Math.max(window.lastRow, Math.floor(at / columns) + 1);
  }
  region.lakes.push({ level, window });
}

/** The lake that covers a vertex or is next to it. Lakes are told apart by their exact water level. */
export function lakeAt(region: Region, vertex: number): Lake | undefined {
  const level = region.waterLevels.values[vertex];
  return region.lakes.find((lake) => lake.level === level);
}

function isOnEdge(window: GridWindow, column: number, row: number): boolean {
  return column <= window.firstColumn || column >= window.lastColumn || row <= window.firstRow || row >= window.lastRow;
}
