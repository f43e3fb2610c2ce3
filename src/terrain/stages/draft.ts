import type { Point } from "../../core/geometry.js";
import { createKey } from "../../core/hash.js";
import { createRandom, type Random } from "../../core/random.js";
import type { Grid } from "../grid.js";
import type { TerrainPlan } from "../plan.js";
import type { Region } from "../region.js";

/** A region under construction, with what one stage leaves for the next. */
export interface Draft {
  readonly plan: TerrainPlan;
  readonly region: Region;
  /** About how high this region's hills rise. */
  relief: number;
  /** Vertices whose heights the designer gave, which later stages leave alone. */
  readonly fixed: Set<number>;
  /** From 0 to 1 on the coarse grid: how well the rock stands up to erosion. */
  hardness: Grid;
  /** Places where water gathers. */
  springs: readonly Point[];
}

export function draftRandom({ plan, region }: Draft, stream: string): Random {
  return createRandom(plan.seed, `${stream}/${region.column}/${region.row}`);
}

export function draftKey({ plan, region }: Draft, stream: string): number {
  return createKey(plan.seed, `${stream}/${region.column}/${region.row}`);
}
