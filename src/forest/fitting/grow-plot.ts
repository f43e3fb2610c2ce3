import { SkerryError } from "../../core/errors.js";
import { type Point, setVector } from "../../core/geometry.js";
import type { Ground } from "../../core/surroundings.js";
import type { Task } from "../../core/task.js";
import { createCoreWorld, extendWorld } from "../../core/world.js";
import { windSettings } from "../../wind/settings.js";
import { addWind } from "../../wind/world.js";
import { listTrees } from "../find-trees.js";
import { foundersOf } from "../found.js";
import { HECTARE } from "../placements/dither.js";
import { planForest } from "../plan.js";
import { raiseForest } from "../raise-forest.js";
import type { ForestSettings } from "../settings.js";
import type { TreeSpecies } from "../species-schema.js";
import { wrapCoordinate } from "../torus.js";
import { addForest, searchCellOf } from "../world.js";
import type { Plot } from "./measure.js";
import { ToroidalGrid } from "./toroidal-grid.js";

const MAX_TREES = 250_000;
/** On level ground a seed lands in much the same place however long the steps are, so most land in their first. */
const SECONDS_PER_STEP = 20;
/** A loop is at least this many of the longest search across, so that no tree meets itself. */
export const LOOP_IN_RANGES = 2.2;

/** The island's usual wind, without what varies from place to place. */
const WIND = windSettings.parse({ gusts: 0, hills: 0, woods: 0, zones: { across: 2, minSpeed: 0, maxSpeed: 0 } });

/**
 * Grows a forest with the island's own systems, on level ground that suits its first species. The plot's opposite
 * sides are joined, so it stands for a piece of a large forest, and the air has room for every seed.
 */
export function* growPlot(settings: ForestSettings, plot: Plot, seed: string): Task<Point[]> {
  const plan = planForest(settings, { minX: 0, maxX: plot.width, minZ: 0, maxZ: plot.depth });
  const natives = plan.natives.map((index) => plan.species[index]);
  const least =
    LOOP_IN_RANGES * Math.max(...natives.flatMap(({ competition }) => [competition.range, competition.deadZone]));
  const torus = { width: Math.max(least, plot.width), depth: Math.max(least, plot.depth) };
  checkRoom(settings, natives, torus);
  const ground = groundFor(natives[0], torus);
  const land = addWind(extendWorld(createCoreWorld(seed), {}, { ground }), WIND, 1);
  const grid = new ToroidalGrid(searchCellOf(plan), torus);
  const world = addForest(land, { ...plan, maxSeeds: settings.maxSeeds ?? 10 * MAX_TREES }, { grid });
  yield* raiseForest(world, { seed, map: ground.bounds, extent: ground.bounds, torus }, SECONDS_PER_STEP);
  const points = listTrees(world).map(({ x, z }) => ({
    x: wrapCoordinate(x, torus.width),
    z: wrapCoordinate(z, torus.depth),
  }));
  return points.filter(({ x, z }) => x <= plot.width && z <= plot.depth);
}

function checkRoom(settings: ForestSettings, natives: readonly TreeSpecies[], { width, depth }: Plot): void {
  const grown = foundersOf(settings) > 0 ? Math.max(...natives.map(roughDensityOf)) : 0;
  const placed = settings.placements.map((placement) =>
    placement.method === "darts"
      ? Math.min(
          (placement.count ?? Infinity) / (width * depth),
          0.18 / (placement.radius ?? 1) / (placement.radius ?? 1),
        )
      : ("density" in placement ? placement.density : 0) / HECTARE,
  );
  if (placed.reduce((a, b) => a + b, grown) * width * depth <= MAX_TREES) return;
  const cause = `${width} × ${depth} m could hold more than the limit of ${MAX_TREES} trees`;
  throw new SkerryError("limit-exceeded", `growStand: ${cause}. Grow a smaller plot.`);
}

/** About how many trees a square metre holds before dead zones or shade stop more from sprouting. */
function roughDensityOf({ competition: { deadZone, range, inhibition, shadeTolerance } }: TreeSpecies): number {
  const shaded = inhibition === "summed" ? (4 * shadeTolerance + 2) / (Math.PI * range * range) : Infinity;
  return Math.min(0.7 / (deadZone * deadZone), shaded);
}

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
