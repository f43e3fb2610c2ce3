import { type Component, type Entity, liveQuery } from "../core/entities.js";
import type { CoreWorld } from "../core/world.js";
import { AnimalGrid } from "./perception/animal-grid.js";
import { Neighbourhood } from "./perception/neighbourhood.js";
import { type CompiledRule, compileRules } from "./species/compile-rules.js";
import type { Species } from "./species/species-schema.js";

/** The living animals of one species, with the spatial indexes that find them. */
export interface Population {
  readonly species: Species;
  /** The species' behaviours, with their weights. */
  readonly rules: readonly CompiledRule[];
  /** A tag component that every animal of the species has. */
  readonly tag: Component;
  /** The entities that have the tag, as a list that stays up to date. */
  readonly members: readonly Entity[];
  /** Finds each member's nearest neighbours, for flocking. */
  readonly neighbourhood: Neighbourhood;
  /** The leaders of its groups, for predators to find. Undefined unless some species preys on this one. */
  readonly leaders: AnimalGrid | undefined;
  /** The members that are dangerous at present. Undefined unless some species fears this one. */
  readonly threats: AnimalGrid | undefined;
  /** Set when animals are added, removed or teleported, which makes the indexes stale. Cleared as they next move. */
  isDirty: boolean;
}

/** Metres. */
const [LEADER_CELL_SIZE, THREAT_CELL_SIZE] = [32, 8];

export function createPopulation(world: CoreWorld, species: Species, allSpecies: readonly Species[]): Population {
  const allRules = allSpecies.flatMap(({ behaviours }) => behaviours);
  const isPrey = allRules.some((rule) => "prey" in rule && rule.prey === species.name);
  const isFeared = allRules.some((rule) => "fears" in rule && rule.fears.includes(species.name));
  const tag = {};
  const members = liveQuery(world, [tag]);
  return {
    species,
    rules: compileRules(species.behaviours),
    tag,
    members,
    neighbourhood: new Neighbourhood(members, species.group.sight),
    leaders: isPrey ? new AnimalGrid(LEADER_CELL_SIZE) : undefined,
    threats: isFeared ? new AnimalGrid(THREAT_CELL_SIZE) : undefined,
    isDirty: false,
  };
}
