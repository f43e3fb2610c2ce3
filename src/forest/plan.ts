import { atPlace } from "../core/errors.js";
import { type Bounds, squareKilometresOf } from "../core/geometry.js";
import { clamp } from "../core/maths.js";
import { speciesNamed } from "../core/nearest-name.js";
import { withOwnSpecies } from "../core/species-list.js";
import type { ImageMask } from "../formats/read-image-mask.js";
import { MAX_SEEDS } from "./limits.js";
import type { ForestSettings } from "./settings.js";
import { BUILT_IN_SPECIES, completeSpecies } from "./species.js";
import type { SpeciesSettings, TreeSpecies } from "./species-schema.js";

/** Seeds in the air for each km². */
const DEFAULT_SEED_DENSITY = 7000;
const DEFAULT_MAX_SEEDS = 50_000;
const MIN_SEEDS = 200;

/** The files that a forest's settings name, by path. */
export interface ForestFiles {
  readonly species?: ReadonlyMap<string, SpeciesSettings>;
  readonly densityImages?: ReadonlyMap<string, ImageMask>;
}

/** A forest's settings with their names and files resolved, as plain data that can go to a worker. */
export interface ForestPlan {
  readonly settings: ForestSettings;
  /** The built-in species, and then the level's own. One of the level's replaces its built-in namesake. */
  readonly species: readonly TreeSpecies[];
  /** The species that the level lists, from which its forest grows, as indices into `species`. */
  readonly listedSpecies: readonly number[];
  /** The most seeds in the air at once. */
  readonly maxSeeds: number;
  /** Greyscale images that say how densely to plant trees, by path. */
  readonly densityImages: ReadonlyMap<string, ImageMask>;
}

/** Resolves the settings, and throws if they name a species that does not exist. */
export function planForest(settings: ForestSettings, bounds: Bounds, files: ForestFiles = {}): ForestPlan {
  const listed = settings.species.map((entry) => (typeof entry === "string" && files.species?.get(entry)) || entry);
  const own = listed.filter((entry) => typeof entry !== "string").map(completeSpecies);
  const species = withOwnSpecies(BUILT_IN_SPECIES, own, "forest.species").map((each) => ({
    ...each,
    lifespan: settings.lifespan ?? each.lifespan,
  }));

  const listedSpecies = listed.map((entry, index) =>
    indexOfSpecies(species, typeof entry === "string" ? entry : entry.name, `forest.species[${index}]`),
  );
  for (const [index, tree] of settings.trees.entries())
    indexOfSpecies(species, tree.species, `forest.trees[${index}].species`);
  for (const [index, placement] of settings.placements.entries())
    for (const name of placement.species ?? []) indexOfSpecies(species, name, `forest.placements[${index}].species`);

  return {
    settings,
    species,
    listedSpecies,
    maxSeeds: maxSeedsOf(settings, bounds),
    densityImages: files.densityImages ?? new Map(),
  };
}

function maxSeedsOf({ maxSeeds, seedDensity }: ForestSettings, bounds: Bounds): number {
  const byArea = Math.round((seedDensity ?? DEFAULT_SEED_DENSITY) * squareKilometresOf(bounds));
  return maxSeeds ?? clamp(byArea, MIN_SEEDS, seedDensity === undefined ? DEFAULT_MAX_SEEDS : MAX_SEEDS);
}

function indexOfSpecies(species: readonly TreeSpecies[], name: string, settingPath: string): number {
  return species.indexOf(atPlace(settingPath, () => speciesNamed(species, name, "tree"), "invalid-level"));
}
