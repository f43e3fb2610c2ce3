import { createKey } from "../core/hash.js";
import { type Grid, type Window, wholeGrid } from "./grid.js";
import { inWorld, type RegionPlace } from "./layout.js";
import type { TerrainPlan } from "./plan.js";
import { diamondSquare } from "./sources/diamond-square.js";

/** Noise of about ±1 at each vertex, with features 2^halvings wide. Many times faster than Perlin octaves. */
export function fineNoise(
  plan: TerrainPlan,
  place: RegionPlace,
  stream: string,
  halvings: number,
  roughness: number,
  window: Window = wholeGrid(plan),
): Grid {
  const field = {
    key: createKey(plan.seed, stream),
    halvings,
    latticeHeight: () => 0,
    displacement: 1,
    roughness,
    endless: true,
  };
  return diamondSquare(field, inWorld(plan, place, window));
}
