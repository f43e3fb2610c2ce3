import { TURN } from "../../core/maths.js";
import { cos, sin } from "../../core/portable-maths.js";
import type { Ground } from "../../core/surroundings.js";
import type { Habitat } from "../species-schema.js";
import { air } from "./air.js";
import { land } from "./land.js";
import type { Medium } from "./medium.js";
import { water } from "./water.js";

const MEDIA: Readonly<Record<Habitat["medium"], Medium>> = { land, water, air };
const ROOM = 2;
const ROOM_PROBES = 8;

export function mediumOf(habitat: Habitat): Medium {
  return MEDIA[habitat.medium];
}

/** Whether a point and the ground round it suit, so that no group is put on a ledge or in a puddle. */
export function hasRoom(ground: Ground, habitat: Habitat, x: number, z: number): boolean {
  const medium = mediumOf(habitat);
  if (!medium.suits(ground, habitat, x, z)) return false;
  for (let probe = 0; probe < ROOM_PROBES; probe++) {
    const angle = (probe * TURN) / ROOM_PROBES;
    if (!medium.suits(ground, habitat, x + ROOM * sin(angle), z + ROOM * cos(angle))) return false;
  }
  return true;
}
