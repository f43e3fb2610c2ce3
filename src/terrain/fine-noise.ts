import { createKey } from "../core/hash.js";
import { type Grid, type GridWindow, wholeGrid } from "./grid.js";
import { type RegionCoords, toWorldWindow } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { diamondSquare } from "./sources/diamond-square.js";

/**
 * Diamond-square noise of about ±1 at each vertex of a region, continuous across regions. It is many times faster than
 * octaves of Perlin noise. The largest features are 2^octaves cells wide, and each finer octave is `roughness` times
 * as strong as the last. `streamName` picks an independent pattern from the seed.
 */
export function fineNoise(
  plan: TerrainPlan,
  coords: RegionCoords,
  streamName: string,
  { octaves, roughness }: { readonly octaves: number; readonly roughness: number },
  window: GridWindow = wholeGrid(plan),
): Grid {
  const options = {
    key: createKey(plan.seed, streamName),
    halvings: octaves,
    latticeHeight: () => 0,
    displacement: 1,
    roughness,
    endless: true,
  };
  return diamondSquare(options, toWorldWindow(plan, coords, window));
}
