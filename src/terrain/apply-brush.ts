import { BIOME } from "./biomes.js";
import type { Brush } from "./brushes.js";
import { forEachVertex } from "./grid.js";
import { verticesAround } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import type { Region } from "./region.js";

/**
 * Changes a region's heights, including the border just outside it, and marks the vertices of pads (level building
 * plots). Returns the indices of the vertices that changed.
 */
export function applyBrush(plan: TerrainPlan, region: Region, brush: Brush): number[] {
  const { heights, biomes, bounds } = region;
  const xOf = (column: number): number => bounds.minX + column * plan.spacing;
  const zOf = (row: number): number => bounds.minZ + row * plan.spacing;
  const touched: number[] = [];
  forEachVertex(heights, verticesAround(plan, bounds, brush.x, brush.z, brush.reach), (at, column, row) => {
    const height = Math.fround(brush.heightAt(xOf(column), zOf(row), heights.values[at]));
    const isPad = brush.isPad?.(xOf(column), zOf(row));
    // An earlier pad may have a building on it, so a new pad leaves those vertices alone.
    if (isPad !== undefined && biomes[at] === BIOME.pad) return;
    if (height === heights.values[at] && !isPad) return;
    heights.values[at] = height;
    // Ground that has moved is no longer a pad. Rock is a placeholder until biomes are classified again.
    biomes[at] = isPad ? BIOME.pad : BIOME.rock;
    touched.push(at);
  });
  const { lowX, highX, lowZ, highZ } = heights.border;
  for (let row = 0; row < heights.rows; row++) {
    lowX[row] = brush.heightAt(xOf(-1), zOf(row), lowX[row]);
    highX[row] = brush.heightAt(xOf(heights.columns), zOf(row), highX[row]);
  }
  for (let column = 0; column < heights.columns; column++) {
    lowZ[column] = brush.heightAt(xOf(column), zOf(-1), lowZ[column]);
    highZ[column] = brush.heightAt(xOf(column), zOf(heights.rows), highZ[column]);
  }
  return touched;
}
