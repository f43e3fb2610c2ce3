import { SkerryError } from "../../core/errors.js";
import { type Point, setVector } from "../../core/geometry.js";
import type { Ground } from "../../core/surroundings.js";
import type { Task } from "../../core/task.js";
import { createCoreWorld, extendWorld } from "../../core/world.js";
import { windSettings } from "../../wind/settings.js";
import { addWind } from "../../wind/world.js";
import { listTrees } from "../find-trees.js";
import { founderDensityOf } from "../founders.js";
import { generateForest } from "../generate-forest.js";
import { HECTARE } from "../placements/dither.js";
import { planForest } from "../plan.js";
import type { ForestSettings } from "../settings.js";
import type { TreeSpecies } from "../species-schema.js";
import { wrapCoordinate } from "../torus.js";
import { addForest, gridCellSizeOf } from "../world.js";
import type { Plot } from "./measure.js";
import { ToroidalGrid } from "./toroidal-grid.js";

const MAX_PLOT_TREES = 250_000;
/** On level ground a seed lands in much the same place however long the steps are, so most land in one step. */
const SECONDS_PER_STEP = 20;
/** The wrapped plot is at least this many times as wide as a tree's shade reaches, so that no tree shades itself. */
export const MIN_RANGES_ACROSS = 2.2;

/** The island's usual wind, without what varies from place to place. */
const WIND = windSettings.parse({ gusts: 0, hills: 0, woods: 0, zones: { across: 2, minSpeed: 0, maxSpeed: 0 } });

/**
 * Grows a forest with the island's own systems, on level ground that suits its first species. The plot's opposite sides
 * are joined, as on a torus, so it stands for a piece of a large forest. Unless the settings have `maxSeeds`, there is
 * in effect no limit on seeds in the air.
 */
export function* growPlot(settings: ForestSettings, plot: Plot, seed: string): Task<Point[]> {
  const plan = planForest(settings, { minX: 0, maxX: plot.width, minZ: 0, maxZ: plot.depth });
  const species = plan.listedSpecies.map((index) => plan.species[index]);
  const minSide =
    MIN_RANGES_ACROSS * Math.max(...species.flatMap(({ competition }) => [competition.range, competition.deadZone]));
  const torus = { width: Math.max(minSide, plot.width), depth: Math.max(minSide, plot.depth) };
  checkTreeLimit(settings, species, torus);
  const ground = groundFor(species[0], torus);
  const northSign = 1;
  const windWorld = addWind(extendWorld(createCoreWorld(seed), {}, { ground }), WIND, northSign);
  const grid = new ToroidalGrid(gridCellSizeOf(plan), torus);
  const world = addForest(windWorld, { ...plan, maxSeeds: settings.maxSeeds ?? 10 * MAX_PLOT_TREES }, { grid });
  yield* generateForest(world, { seed, mapBounds: ground.bounds, extent: ground.bounds, torus }, SECONDS_PER_STEP);
  const points = listTrees(world).map(({ x, z }) => ({
    x: wrapCoordinate(x, torus.width),
    z: wrapCoordinate(z, torus.depth),
  }));
  return points.filter(({ x, z }) => x <= plot.width && z <= plot.depth);
}

/** Throws if the plot could come to hold too many trees. */
function checkTreeLimit(settings: ForestSettings, species: readonly TreeSpecies[], { width, depth }: Plot): void {
  const grownDensity = founderDensityOf(settings) > 0 ? Math.max(...species.map(roughDensityOf)) : 0;
  // "darts" is Poisson-disc sampling, which fills the ground at about 0.18 trees for each squared radius.
  const placedDensities = settings.placements.map((placement) =>
    placement.method === "darts"
      ? Math.min(
          (placement.count ?? Infinity) / (width * depth),
          0.18 / (placement.radius ?? 1) / (placement.radius ?? 1),
        )
      : ("density" in placement ? placement.density : 0) / HECTARE,
  );
  if (placedDensities.reduce((a, b) => a + b, grownDensity) * width * depth <= MAX_PLOT_TREES) return;
  const cause = `${width} × ${depth} m could hold more than the limit of ${MAX_PLOT_TREES} trees`;
  throw new SkerryError("limit-exceeded", `growStand: ${cause}. Grow a smaller plot.`);
}

/**
 * About how many trees a square metre holds before no more sprout. None sprouts within `deadZone` of another, or where
 * the summed shade of those in `range` is well over `shadeTolerance`.
 */
function roughDensityOf({ competition: { deadZone, range, inhibition, shadeTolerance } }: TreeSpecies): number {
  const shaded = inhibition === "summed" ? (4 * shadeTolerance + 2) / (Math.PI * range * range) : Infinity;
  return Math.min(0.7 / (deadZone * deadZone), shaded);
}

/** Flat, dry ground with the soil, moisture and altitude that a species thrives on. */
function groundFor({ habitat }: TreeSpecies, { width, depth }: Plot): Ground {
  return {
    bounds: { minX: 0, maxX: width, minZ: 0, maxZ: depth },
    isLoaded: () => true,
    heightAt: () => 1,
    normalAt: (_x, _z, out) => setVector(out, 0, 1, 0),
    slopeAt: () => 0,
    waterAt: () => 0,
    moistureAt: () => habitat.moisture[1],
    soilAt: () => habitat.soil[1],
    altitudeAt: () => habitat.altitude[0],
    biomeAt: () => "forest",
  };
}
