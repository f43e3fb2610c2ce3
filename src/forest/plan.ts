import { atPlace } from "../core/errors.js";
import { type Bounds, squareKilometresOf } from "../core/geometry.js";
import { clamp } from "../core/maths.js";
import { speciesNamed } from "../core/nearest-name.js";
import { withOwnSpecies } from "../core/species-list.js";
import type { Painting } from "../formats/read-painting.js";
import { MAX_SEEDS } from "./limits.js";
import type { ForestSettings } from "./settings.js";
import { BUILT_IN_SPECIES, completeSpecies } from "./species.js";
import type { SpeciesSettings, TreeSpecies } from "./species-schema.js";

const USUAL_SEED_DENSITY = 7000;
const USUAL_MOST_SEEDS = 50_000;
const FEWEST_SEEDS = 200;

/** The files that a forest's settings name, by path. */
export interface ForestFiles {
  readonly species?: ReadonlyMap<string, SpeciesSettings>;
  readonly paintings?: ReadonlyMap<string, Painting>;
}

/** A forest's settings with their names and files resolved, as plain data that can go to a worker. */
export interface ForestPlan {
  readonly settings: ForestSettings;
  /** The built-in species, and then the level's own. One of the level's replaces its built-in namesake. */
  readonly species: readonly TreeSpecies[];
  /** The places in `species` of those that the level lists. */
  readonly natives: readonly number[];
  readonly maxSeeds: number;
  readonly paintings: ReadonlyMap<string, Painting>;
}

export function planForest(settings: ForestSettings, bounds: Bounds, files: ForestFiles = {}): ForestPlan {
  const listed = settings.species.map((entry) => (typeof entry === "string" && files.species?.get(entry)) || entry);
  const own = listed.filter((entry) => typeof entry !== "string").map(completeSpecies);
  const species = withOwnSpecies(BUILT_IN_SPECIES, own, "forest.species").map((kind) => ({
    ...kind,
    lifespan: settings.lifespan ?? kind.lifespan,
  }));

  const natives = listed.map((entry, index) =>
    indexOfSpecies(species, typeof entry === "string" ? entry : entry.name, `forest.species[${index}]`),
  );
  for (const [index, tree] of settings.trees.entries())
    indexOfSpecies(species, tree.species, `forest.trees[${index}].species`);
  for (const [index, placement] of settings.placements.entries())
    for (const name of placement.species ?? []) indexOfSpecies(species, name, `forest.placements[${index}].species`);

  return {
    settings,
    species,
    natives,
    maxSeeds: maxSeedsOf(settings, bounds),
    paintings: files.paintings ?? new Map(),
  };
}

function maxSeedsOf({ maxSeeds, seedDensity }: ForestSettings, bounds: Bounds): number {
  const byArea = Math.round((seedDensity ?? USUAL_SEED_DENSITY) * squareKilometresOf(bounds));
  return maxSeeds ?? clamp(byArea, FEWEST_SEEDS, seedDensity === undefined ? USUAL_MOST_SEEDS : MAX_SEEDS);
}

function indexOfSpecies(species: readonly TreeSpecies[], name: string, setting: string): number {
  return species.indexOf(atPlace(setting, () => speciesNamed(species, name, "tree"), "invalid-level"));
}
