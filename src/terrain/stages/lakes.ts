import { BIOME } from "../biomes.js";
import { COARSE_STRIDE, downsample } from "../coarse-grid.js";
import { traceDrainage } from "../drainage.js";
import { addLake, floodDepression } from "../flood-lake.js";
import type { Grid, GridWindow } from "../grid.js";
import { neighbourOffsets } from "../grid.js";
import { DRY } from "../region.js";
import { regionHashKey, type StageContext } from "./context.js";

/** Metres. A shallower depression stays dry. */
const MIN_DEPTH = 1;
const MAX_LAKES = 256;

interface Depression {
  /** The index of the lowest vertex, and a window that holds the whole depression, both on the full grid. */
  readonly deepest: number;
  readonly window: GridWindow;
  readonly depth: number;
  /** The area, in cells of the full grid. */
  readonly cells: number;
}

/**
 * Finds depressions on the downsampled grid, then floods each on the full grid, so that its shore is exact. The largest
 * are filled first.
 */
export function fillLakes(context: StageContext): void {
  const { plan, region } = context;
  const { enabled, minArea } = plan.settings.lakes;
  if (!enabled) return;
  const coarse = downsample(region.heights);
  const { filled, order } = traceDrainage(coarse, regionHashKey(context, "streams"));
  const cellArea = plan.spacing * plan.spacing;
  const seen = new Uint8Array(filled.length);
  const depressions: Depression[] = [];
  for (const at of order) {
    if (seen[at] || filled[at] === coarse.values[at]) continue;
    const depression = measureDepression(at, coarse, filled, seen, region.heights);
    if (depression.depth >= MIN_DEPTH && depression.cells * cellArea >= minArea) depressions.push(depression);
  }
  for (const { deepest, window } of depressions.sort((a, b) => b.cells - a.cells).slice(0, MAX_LAKES)) {
    const flooded = floodDepression(region, deepest, window);
    // A lake may not cover other water, or a pad (a flattened building plot).
    const isOccupied = flooded.vertices.some(
      (at) => region.waterLevels.values[at] !== DRY || region.biomes[at] === BIOME.pad,
    );
    if (isOccupied || flooded.vertices.length * cellArea < Math.max(cellArea, minArea)) continue;
    addLake(region, flooded);
  }
}

/**
 * Finds the connected vertices round `start` that lie below their `filled` height, by breadth-first search, and marks
 * them `seen`.
 */
function measureDepression(
  start: number,
  coarse: Grid,
  filled: Float32Array,
  seen: Uint8Array,
  fine: Grid,
): Depression {
  const { columns, values } = coarse;
  const offsets = neighbourOffsets(columns);
  const members = [start];
  let lowest = start;
  let [west, east, south, north] = [Infinity, 0, Infinity, 0];
  seen[start] = 1;
  for (const at of members) {
    if (values[at] < values[lowest]) lowest = at;
    west = Math.min(west, at % columns);
    east = Math.max(east, at % columns);
    south = Math.min(south, Math.floor(at / columns));
    north = Math.max(north, Math.floor(at / columns));
    for (const offset of offsets) {
      if (seen[at + offset] || filled[at + offset] === values[at + offset]) continue;
      seen[at + offset] = 1;
      members.push(at + offset);
    }
  }
  return {
    deepest: COARSE_STRIDE * (Math.floor(lowest / columns) * fine.columns + (lowest % columns)),
    depth: filled[lowest] - values[lowest],
    cells: members.length * COARSE_STRIDE * COARSE_STRIDE,
    window: {
      firstColumn: Math.max(1, (west - 3) * COARSE_STRIDE),
      lastColumn: Math.min(fine.columns - 2, (east + 3) * COARSE_STRIDE),
      firstRow: Math.max(1, (south - 3) * COARSE_STRIDE),
      lastRow: Math.min(fine.rows - 2, (north + 3) * COARSE_STRIDE),
    },
  };
}
