import type { Habitat } from "../species-schema.js";
import { flying } from "./flying.js";
import type { Gait } from "./gait.js";
import { swimming } from "./swimming.js";
import { walking } from "./walking.js";

const GAITS: Readonly<Record<Habitat["medium"], Gait>> = { land: walking, water: swimming, air: flying };

export function gaitOf(habitat: Habitat): Gait {
  return GAITS[habitat.medium];
}
