import type { Point } from "../../core/geometry.js";
import { clamp } from "../../core/maths.js";
import { subtask, type Task } from "../../core/task.js";
import { iterateUntil } from "../../swarm/iterate.js";
import { startSwarm } from "../../swarm/place-actors.js";
import type { SwarmState } from "../../swarm/state.js";
import type { HeightAt } from "../../swarm/terrain.js";
import { generateRegion } from "../../terrain/generate-region.js";
import { gridFrom, sampleGrid } from "../../terrain/grid.js";
import { MAX_ABS_HEIGHT } from "../../terrain/heights.js";
import type { TerrainPlan } from "../../terrain/plan.js";
import type { Region } from "../../terrain/region.js";
import { resizeGrid } from "../../terrain/resample.js";
import type { IslandPlan } from "../plan.js";
import type { SwarmPlan } from "../plan-swarm.js";

export interface GeneratedGround {
  readonly region: Region;
  /** Where the swarm's agents of a type, or the artifacts that they left, ended up. */
  swarmPositionsOf(type: string): Point[];
  readonly warnings: readonly string[];
}

/**
 * Generates a region's terrain, and runs the level's swarm (a simulation of flocking agents) if it has one. A swarm
 * that shapes the terrain runs first. Any other runs over the finished hills, before their lakes are filled.
 */
export function* generateGround({ terrain, swarm }: IslandPlan, column: number, row: number): Task<GeneratedGround> {
  if (!swarm) return { region: yield* generateRegion(terrain, column, row), swarmPositionsOf: () => [], warnings: [] };
  const { scale, ponds } = swarm;
  let state = terrain.settings.source === "swarm" ? yield* subtask(runSwarm(swarm, terrain.seed), 0, 0.5) : undefined;
  const swarmPositionsOf = (type: string | undefined): Point[] =>
    [...(state?.artifacts ?? []), ...(state?.agents ?? [])]
      .filter((actor) => actor.type.name === type)
      .map(({ x, z }) => ({ x: x * scale, z: z * scale }));

  // Called after erosion. The hollows at the points that it returns are filled as ponds.
  const findSprings = function* ({ heights, bounds }: Region): Task<Point[]> {
    const ground: HeightAt = (x, z) =>
      sampleGrid(heights, (x * scale - bounds.minX) / terrain.spacing, (z * scale - bounds.minZ) / terrain.spacing) /
      scale;
    state ??= yield* runSwarm(swarm, terrain.seed, ground);
    return swarmPositionsOf(ponds);
  };
  const swarmHeights = state && heightsOf(state, scale, terrain);
  const region = yield* subtask(
    generateRegion({ ...terrain, swarmHeights }, column, row, findSprings),
    swarmHeights ? 0.5 : 0,
    1,
  );
  const isDry = ponds !== undefined && region.lakes.length === 0;
  return {
    region,
    swarmPositionsOf,
    warnings: isDry ? [`swarm.ponds: no ${ponds} came to lie in a hollow above the sea, so there are no ponds.`] : [],
  };
}

function* runSwarm({ grammar, iterations }: SwarmPlan, seed: string, ground?: HeightAt): Task<SwarmState> {
  const state = startSwarm(grammar, seed, ground);
  yield* iterateUntil(state, iterations);
  return state;
}

/** Sampled at the swarm's own spacing and then stretched, which rounds off the creases between its cells. */
function heightsOf({ terrain }: SwarmState, scale: number, plan: TerrainPlan): TerrainPlan["swarmHeights"] {
  const [width, depth] = [plan.columns - 1, plan.rows - 1].map((cells) => cells * plan.spacing);
  const gap = Math.max(plan.spacing, scale * terrain.spacing);
  const [across, down] = [width, depth].map((side) => Math.max(2, Math.round(side / gap)));
  const coarse = gridFrom({ columns: across + 1, rows: down + 1 }, (column, row) => {
    const [x, z] = [plan.bounds.minX + (column * width) / across, plan.bounds.minZ + (row * depth) / down];
    return clamp(scale * terrain.heightAt(x / scale, z / scale), -plan.settings.seaDepth, MAX_ABS_HEIGHT);
  });
  return resizeGrid(coarse, plan);
}
