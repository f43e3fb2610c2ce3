import { type Bounds, squareKilometresOf } from "../core/geometry.js";
import { clamp } from "../core/maths.js";
import { between, createRandom } from "../core/random.js";
import { sow } from "./germinate.js";
import type { ForestSettings } from "./settings.js";
import type { ForestWorld } from "./world.js";

// Founders are the first trees of a forest, from whose seeds all the others grow.

const DEFAULT_PER_SQUARE_KILOMETRE = 700;
const MAX_FOUNDERS = 20_000;
const MIN_FOUNDERS = 12;
const TRIES_PER_FOUNDER = 100;

/** Founders for each km². A level that plants its woods directly, with `placements`, has none unless it asks. */
export function founderDensityOf({ founders, placements }: ForestSettings): number {
  return founders ?? (placements.length > 0 ? 0 : DEFAULT_PER_SQUARE_KILOMETRE);
}

/** Sows the first trees, as seeds that came over the sea. It cycles through the species, so none is missed. */
export function sowFounders(world: ForestWorld, bounds: Bounds): void {
  const { settings, listedSpecies } = world.forest;
  const density = founderDensityOf(settings);
  if (density === 0) return;
  const { minX, maxX, minZ, maxZ } = bounds;
  const random = createRandom(world.seed, "founders");
  const count = clamp(Math.round(density * squareKilometresOf(bounds)), MIN_FOUNDERS, MAX_FOUNDERS);
  for (let founder = 0; founder < count; founder++) {
    const species = listedSpecies[founder % listedSpecies.length];
    for (let tries = 0; tries < TRIES_PER_FOUNDER; tries++) {
      if (sow(world, species, between(random, minX, maxX), between(random, minZ, maxZ))) break;
    }
  }
}
