import { applyBrush } from "./apply-brush.js";
import type { Brush } from "./brushes.js";
import { measureChunks } from "./chunks/measure.js";
import { coverGround, measureShore } from "./cover.js";
import { neighbourOffsets } from "./drainage.js";
import { addLake, floodHollow, lakeAt } from "./flood-lake.js";
import { enclose, forEachVertex, type Window, widen } from "./grid.js";
import { verticesAround } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { DRY, type Lake, type Region } from "./region.js";

/** Fewer vertices than this, left behind by a draining lake, dry up. */
const MIN_POOL = 12;

/** Applies a brush to finished terrain, and has water, cover and chunks follow. Returns the vertices that may have changed. */
export function editRegion(plan: TerrainPlan, region: Region, brush: Brush): Window {
  const { heights, waterLevels } = region;
  const brushed = verticesAround(plan, region.bounds, brush.x, brush.z, brush.reach + 2 * plan.spacing);
  const seaBefore = countSea(region, brushed);
  // Water cannot follow a bed that has moved without running uphill, so there a stream goes underground.
  for (const at of applyBrush(plan, region, brush)) if (!lakeAt(region, at)) waterLevels.values[at] = DRY;

  let changed = brushed;
  for (const lake of region.lakes.filter(({ window }) => meet(window, brushed))) {
    changed = enclose(changed, refill(region, lake, brushed));
  }
  if (countSea(region, brushed) !== seaBefore) measureShore(plan, region);
  coverGround(plan, region, changed);
  region.revision++;
  measureChunks(region, plan.settings.chunkSize, widen(heights, changed, 1));
  return changed;
}

/** Floods a lake again from all that is left of it. It never rises, but spreads into new digging and drains through a breach. */
function refill(region: Region, lake: Lake, brushed: Window): Window {
  const { heights, waterLevels } = region;
  const remains: number[] = [];
  forEachVertex(heights, lake.window, (at) => {
    if (waterLevels.values[at] !== lake.level) return;
    waterLevels.values[at] = DRY;
    if (heights.values[at] < lake.level) remains.push(at);
  });
  region.lakes = region.lakes.filter((other) => other !== lake);
  const window = widen(heights, enclose(lake.window, brushed), 2);
  const { values } = heights;
  const offsets = neighbourOffsets(heights.columns);
  const isBottom = (at: number): boolean =>
    offsets.every((offset) => values[at + offset] >= values[at] || waterLevels.values[at + offset] !== DRY);
  for (const source of remains.filter(isBottom).sort((a, b) => values[a] - values[b] || a - b)) {
    if (waterLevels.values[source] !== DRY) continue;
    const flooded = floodHollow(region, source, window, lake.level);
    if (flooded.vertices.length >= MIN_POOL) addLake(region, flooded);
  }
  return window;
}

function countSea({ heights }: Region, window: Window): number {
  let count = 0;
  forEachVertex(heights, window, (at) => {
    if (heights.values[at] <= 0) count++;
  });
  return count;
}

function meet(a: Window, b: Window): boolean {
  return (
    a.firstColumn <= b.lastColumn && b.firstColumn <= a.lastColumn && a.firstRow <= b.lastRow && b.firstRow <= a.lastRow
  );
}
