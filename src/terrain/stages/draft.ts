import { createKey } from "../../core/hash.js";
import { createRandom, type Random } from "../../core/random.js";
import { type Grid, wholeGrid } from "../grid.js";
import type { TerrainPlan } from "../plan.js";
import type { Region } from "../region.js";
import { diamondSquare } from "../sources/diamond-square.js";

/** A region under construction, with what one stage leaves for the next. */
export interface Draft {
  readonly plan: TerrainPlan;
  readonly region: Region;
  /** From 0 to 1 on the coarse grid: how well the rock stands up to erosion. */
  hardness: Grid;
}

export function draftRandom({ plan, region }: Draft, stream: string): Random {
  return createRandom(plan.seed, `${stream}/${region.column}/${region.row}`);
}

export function draftKey({ plan, region }: Draft, stream: string): number {
  return createKey(plan.seed, `${stream}/${region.column}/${region.row}`);
}

/** Noise of about ±1 at every vertex, with features 2^halvings wide. Many times faster than Perlin octaves. */
export function fineNoise(draft: Draft, stream: string, halvings: number, roughness: number): Grid {
  return diamondSquare(
    { key: draftKey(draft, stream), halvings, latticeHeight: () => 0, displacement: 1, roughness, endless: false },
    wholeGrid(draft.plan),
  );
}
