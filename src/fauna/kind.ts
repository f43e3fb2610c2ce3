import { type Component, type Entity, liveQuery } from "../core/entities.js";
import type { CoreWorld } from "../core/world.js";
import { Landmarks } from "./landmarks.js";
import { Neighbourhood } from "./neighbourhood.js";
import type { Species } from "./species-schema.js";
import { type Drive, drivesOf } from "./urges/urges.js";

/** A species in one world: its animals, and the means to find them. */
export interface Kind {
  readonly species: Species;
  readonly drives: readonly Drive[];
  /** A component with no fields that all its animals have, and the list of those. */
  readonly tag: Component;
  readonly members: readonly Entity[];
  readonly neighbourhood: Neighbourhood;
  /** Its leaders, kept if some species preys on it, and those that are a threat now, kept if some species fears it. */
  readonly leaders: Landmarks | undefined;
  readonly threats: Landmarks | undefined;
  /** Set when animals have come, gone or been moved since it was last surveyed. */
  isDisturbed: boolean;
}

const [LEADER_CELL, THREAT_CELL] = [32, 8];

export function createKind(world: CoreWorld, species: Species, all: readonly Species[]): Kind {
  const rules = all.flatMap(({ behaviours }) => behaviours);
  const isPrey = rules.some((rule) => "prey" in rule && rule.prey === species.name);
  const isFeared = rules.some((rule) => "fears" in rule && rule.fears.includes(species.name));
  const tag = {};
  const members = liveQuery(world, [tag]);
  return {
    species,
    drives: drivesOf(species),
    tag,
    members,
    neighbourhood: new Neighbourhood(members, species.group.sight),
    leaders: isPrey ? new Landmarks(LEADER_CELL) : undefined,
    threats: isFeared ? new Landmarks(THREAT_CELL) : undefined,
    isDisturbed: false,
  };
}
