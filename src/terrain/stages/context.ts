import type { Point } from "../../core/geometry.js";
import { createKey } from "../../core/hash.js";
import { createRandom, type Random } from "../../core/random.js";
import type { Grid } from "../grid.js";
import type { TerrainPlan } from "../plan.js";
import type { Region } from "../region.js";

/** What the stages of terrain generation share: the region being built, and what one stage leaves for the next. */
export interface StageContext {
  readonly plan: TerrainPlan;
  readonly region: Region;
  /** About how high this region's hills rise, in metres. */
  hillHeight: number;
  /** The indices of vertices whose heights the level sets, which later stages leave alone. */
  readonly lockedVertices: Set<number>;
  /** How well the rock resists thermal erosion, from 0 to 1, at every fourth vertex along each axis. */
  hardness: Grid;
  /** The points at which to fill ponds. */
  springs: readonly Point[];
}

/** A random number generator that depends only on the seed, the name and the region's coordinates. */
export function regionRandom({ plan, region }: StageContext, streamName: string): Random {
  return createRandom(plan.seed, `${streamName}/${region.column}/${region.row}`);
}

/** A key for hashes and noise that depends only on the seed, the name and the region's coordinates. */
export function regionHashKey({ plan, region }: StageContext, streamName: string): number {
  return createKey(plan.seed, `${streamName}/${region.column}/${region.row}`);
}
