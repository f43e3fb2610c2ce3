import { PriorityQueue } from "../core/priority-queue.js";
import { neighbourOffsets } from "./drainage.js";
import type { Window } from "./grid.js";
import { DRY, type Lake, type Region } from "./region.js";

/** A lake stands this far below the lowest point of its rim. */
const FREEBOARD = 0.05;

export interface FloodedHollow {
  readonly level: number;
  readonly vertices: number[];
}

/** Fills the hollow round a vertex until the water would leave `window`, reach the sea, or pass `ceiling`. */
export function floodHollow(region: Region, source: number, window: Window, ceiling = Infinity): FloodedHollow {
  const { columns, values } = region.heights;
  const offsets = neighbourOffsets(columns);
  const seen = new Set<number>([source]);
  const queue = new PriorityQueue();
  const reached: number[] = [];
  const passes: number[] = [];
  let pass = values[source];
  for (queue.push(source, pass); queue.size > 0; ) {
    const at = queue.pop();
    pass = Math.max(pass, values[at]);
    if (pass >= ceiling || values[at] <= 0 || isOnSide(window, at % columns, Math.floor(at / columns))) break;
    reached.push(at);
    passes.push(pass);
    for (const offset of offsets) {
      if (seen.has(at + offset)) continue;
      seen.add(at + offset);
      // A stream carries off only what flows in, so its bed is no breach.
      if (region.waterLevels.values[at + offset] !== DRY) continue;
      queue.push(at + offset, values[at + offset]);
    }
  }
  const level = Math.fround(pass >= ceiling ? ceiling : pass - FREEBOARD);
  return { level, vertices: reached.filter((_, rank) => passes[rank] < level) };
}

/** Writes a flooded hollow into a region's water levels, and lists it among the lakes. */
export function addLake(region: Region, { level, vertices }: FloodedHollow): void {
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

/** The lake whose water, or whose very edge, is at a vertex. */
export function lakeAt(region: Region, vertex: number): Lake | undefined {
  const level = region.waterLevels.values[vertex];
  return region.lakes.find((lake) => lake.level === level);
}

function isOnSide(window: Window, column: number, row: number): boolean {
  return column <= window.firstColumn || column >= window.lastColumn || row <= window.firstRow || row >= window.lastRow;
}
