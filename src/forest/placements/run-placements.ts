import { subtask, type Task } from "../../core/task.js";
import type { ImageMask } from "../../formats/read-image-mask.js";
import type { ForestWorld } from "../world.js";
import { plantAtSites } from "./at-sites.js";
import { throwDarts } from "./darts.js";
import { fractalDensity, paintedDensity } from "./density-maps.js";
import { ditherTrees } from "./dither.js";
import { type ForestRegion, Planter } from "./planter.js";
import type { PlacementSettings } from "./settings.js";
import { TreeSpacing } from "./tree-spacing.js";

/**
 * Plants the woods that the level lists as `placements`, in order. Returns a warning for each that got fewer trees than
 * it asked for. "darts" is Poisson-disc sampling, and "swarm" plants where a swarm simulation left its agents.
 */
export function* runPlacements(world: ForestWorld, region: ForestRegion): Task<string[]> {
  const { placements } = world.forest.settings;
  const spacing = new TreeSpacing(world, region.torus);
  const warnings: string[] = [];
  for (const [index, placement] of placements.entries()) {
    const planter = new Planter(world, placement, index, region);
    const task = runPlacement(planter, placement, region, spacing);
    const planted = yield* subtask(task, index / placements.length, (index + 1) / placements.length);
    const wanted = placement.method === "darts" ? placement.count : undefined;
    if (planted < (wanted ?? 1))
      warnings.push(
        `${planter.settingPath} found soil and room for ${wanted ? `${planted} of its ${wanted}` : "no"} trees.`,
      );
  }
  return warnings;
}

function runPlacement(
  planter: Planter,
  placement: PlacementSettings,
  { mapBounds, swarmPositionsOf }: ForestRegion,
  spacing: TreeSpacing,
): Task<number> {
  const { forest, wind } = planter.world;
  switch (placement.method) {
    case "darts":
      return throwDarts(planter, placement, spacing);
    case "swarm":
      return plantAtSites(planter, swarmPositionsOf?.(placement.type) ?? []);
    case "rows":
      return ditherTrees(planter, placement, () => 1);
    case "fractal":
      return ditherTrees(planter, placement, fractalDensity(placement, planter.hashKey));
    case "image": {
      const image = forest.densityImages.get(placement.file) as ImageMask;
      return ditherTrees(planter, placement, paintedDensity(image, placement.bounds ?? mapBounds, wind.north));
    }
  }
}
