import { applyBrush } from "./apply-brush.js";
import type { Brush } from "./brushes.js";
import { measureChunks } from "./chunks/measure.js";
import { classifyBiomes } from "./classify-biomes.js";
import { addLake, floodDepression, lakeAt } from "./flood-lake.js";
import { expandWindow, forEachVertex, type GridWindow, neighbourOffsets, unionOfWindows } from "./grid.js";
import { verticesAround } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { DRY, type Lake, type Region } from "./region.js";
import { updateSeaDistance } from "./sea-distance.js";

/** A pool that a draining lake leaves behind dries up if it is smaller than this. */
const MIN_POOL_VERTICES = 12;

/**
 * Applies a brush to a finished region, then updates its water, biomes and chunk errors. Returns the vertices that may
 * have changed.
 */
export function editRegion(plan: TerrainPlan, region: Region, brush: Brush): GridWindow {
  const { heights, waterLevels } = region;
  const brushed = verticesAround(plan, region.bounds, brush.x, brush.z, brush.reach + 2 * plan.spacing);
  const seaBefore = countSeaVertices(region, brushed);
  // A stream cannot follow a bed that has moved without running uphill, so its water is removed there.
  for (const at of applyBrush(plan, region, brush)) if (!lakeAt(region, at)) waterLevels.values[at] = DRY;

  let changed = brushed;
  for (const lake of region.lakes.filter(({ window }) => windowsOverlap(window, brushed))) {
    changed = unionOfWindows(changed, refillLake(region, lake, brushed));
  }
  if (countSeaVertices(region, brushed) !== seaBefore) updateSeaDistance(plan, region);
  classifyBiomes(plan, region, changed);
  region.revision++;
  measureChunks(region, plan.settings.chunkSize, expandWindow(heights, changed, 1));
  return changed;
}

/**
 * Floods a lake again from each low point that is still under water. The lake never rises, but spreads into newly dug
 * ground and drains through a gap in its rim. Returns the vertices that may have changed.
 */
function refillLake(region: Region, lake: Lake, brushed: GridWindow): GridWindow {
  const { heights, waterLevels } = region;
  const submerged: number[] = [];
  forEachVertex(heights, lake.window, (at) => {
    if (waterLevels.values[at] !== lake.level) return;
    waterLevels.values[at] = DRY;
    if (heights.values[at] < lake.level) submerged.push(at);
  });
  region.lakes = region.lakes.filter((other) => other !== lake);
  const window = expandWindow(heights, unionOfWindows(lake.window, brushed), 2);
  const { values } = heights;
  const offsets = neighbourOffsets(heights.columns);
  const isLocalMinimum = (at: number): boolean =>
    offsets.every((offset) => values[at + offset] >= values[at] || waterLevels.values[at + offset] !== DRY);
  for (const source of submerged.filter(isLocalMinimum).sort((a, b) => values[a] - values[b] || a - b)) {
    if (waterLevels.values[source] !== DRY) continue;
    const flooded = floodDepression(region, source, window, lake.level);
    if (flooded.vertices.length >= MIN_POOL_VERTICES) addLake(region, flooded);
  }
  return window;
}

function countSeaVertices({ heights }: Region, window: GridWindow): number {
  let count = 0;
  forEachVertex(heights, window, (at) => {
    if (heights.values[at] <= 0) count++;
  });
  return count;
}

function windowsOverlap(a: GridWindow, b: GridWindow): boolean {
  return (
    a.firstColumn <= b.lastColumn && b.firstColumn <= a.lastColumn && a.firstRow <= b.lastRow && b.firstRow <= a.lastRow
  );
}
