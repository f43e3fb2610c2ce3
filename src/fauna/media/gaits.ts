import type { Kind } from "../kind.js";
import type { Habitat } from "../species-schema.js";
import { flying } from "./flying.js";
import type { Gait } from "./gait.js";
import { swimming } from "./swimming.js";
import { walking } from "./walking.js";

const GAITS: Readonly<Record<Habitat["medium"], Gait>> = { land: walking, water: swimming, air: flying };

/** A species with more animals than this thinks only on one step in so many. */
const CROWD = { members: 2000, stepsPerThought: 18 };

export function stepsPerThoughtOf({ species, members }: Kind): number {
  return members.length > CROWD.members ? CROWD.stepsPerThought : gaitOf(species.habitat).stepsPerThought;
}

export function gaitOf(habitat: Habitat): Gait {
  return GAITS[habitat.medium];
}
