import { BIOME } from "../biomes.js";
import { neighbourOffsets, traceDrainage } from "../drainage.js";
import { addLake, floodHollow } from "../flood-lake.js";
import type { Grid, Window } from "../grid.js";
import { DRY } from "../region.js";
import { COARSE, coarsen } from "../resample.js";
import { type Draft, draftKey } from "./draft.js";

const MIN_DEPTH = 1;
const MAX_LAKES = 256;

interface Hollow {
  /** Its lowest vertex and its surroundings, on the fine grid. */
  readonly deepest: number;
  readonly window: Window;
  readonly depth: number;
  readonly cells: number;
}

/** Finds hollows on the coarse grid, then floods each on the fine one, so that its shore is exact. */
export function fillLakes(draft: Draft): void {
  const { plan, region } = draft;
  const { enabled, minArea } = plan.settings.lakes;
  if (!enabled) return;
  const coarse = coarsen(region.heights);
  const { filled, order } = traceDrainage(coarse, draftKey(draft, "streams"));
  const cellArea = plan.spacing * plan.spacing;
  const seen = new Uint8Array(filled.length);
  const hollows: Hollow[] = [];
  for (const at of order) {
    if (seen[at] || filled[at] === coarse.values[at]) continue;
    const hollow = measureHollow(at, coarse, filled, seen, region.heights);
    if (hollow.depth >= MIN_DEPTH && hollow.cells * cellArea >= minArea) hollows.push(hollow);
  }
  for (const { deepest, window } of hollows.sort((a, b) => b.cells - a.cells).slice(0, MAX_LAKES)) {
    const flooded = floodHollow(region, deepest, window);
    const isTaken = flooded.vertices.some(
      (at) => region.waterLevels.values[at] !== DRY || region.biomes[at] === BIOME.pad,
    );
    if (isTaken || flooded.vertices.length * cellArea < Math.max(cellArea, minArea)) continue;
    addLake(region, flooded);
  }
}

function measureHollow(start: number, coarse: Grid, filled: Float32Array, seen: Uint8Array, fine: Grid): Hollow {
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
    deepest: COARSE * (Math.floor(lowest / columns) * fine.columns + (lowest % columns)),
    depth: filled[lowest] - values[lowest],
    cells: members.length * COARSE * COARSE,
    window: {
      firstColumn: Math.max(1, (west - 3) * COARSE),
      lastColumn: Math.min(fine.columns - 2, (east + 3) * COARSE),
      firstRow: Math.max(1, (south - 3) * COARSE),
      lastRow: Math.min(fine.rows - 2, (north + 3) * COARSE),
    },
  };
}
