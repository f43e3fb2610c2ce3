import { TURN } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import type { Ground } from "../../core/surroundings.js";
import type { Habitat } from "../species/species-schema.js";
import { air } from "./air.js";
import type { HabitatType } from "./habitat-type.js";
import { land } from "./land.js";
import { water } from "./water.js";

const HABITAT_TYPES: Readonly<Record<Habitat["medium"], HabitatType>> = { land, water, air };
/** A group needs suitable ground at `ROOM_PROBES` points on a circle of this many metres. */
const ROOM_RADIUS = 2;
const ROOM_PROBES = 8;

/** The terrain tests for a species' habitat: those of land, water or air. */
export function habitatTypeOf(habitat: Habitat): HabitatType {
  return HABITAT_TYPES[habitat.medium];
}

/** Whether a point and the ground around it are habitable, so that no group is put on a ledge or in a puddle. */
export function hasRoom(ground: Ground, habitat: Habitat, x: number, z: number): boolean {
  const habitatType = habitatTypeOf(habitat);
  if (!habitatType.isHabitable(ground, habitat, x, z)) return false;
  for (let probe = 0; probe < ROOM_PROBES; probe++) {
    const angle = (probe * TURN) / ROOM_PROBES;
    if (!habitatType.isHabitable(ground, habitat, x + ROOM_RADIUS * sin(angle), z + ROOM_RADIUS * cos(angle)))
      return false;
  }
  return true;
}
