import fish from "../../../assets/species/fish.json";
import goat from "../../../assets/species/goat.json";
import gull from "../../../assets/species/gull.json";
import { withOverrides } from "../../core/with-overrides.js";
import { type AnimalSettings, animalSpecies, type Species } from "./species-schema.js";

export const BUILT_IN_ANIMALS: readonly Species[] = [gull, fish, goat].map((data) => animalSpecies.parse(data));

/**
 * Completes a level's species from a built-in one: the one named by `like`, or else its namesake, or else the one that
 * lives in the same medium: land, water or air. Its appearance (`look`), `group` and `body` are merged key by key.
 */
export function completeAnimal({ like, look, group, body, ...rest }: AnimalSettings): Species {
  const base =
    BUILT_IN_ANIMALS.find(({ name }) => name === (like ?? rest.name)) ??
    (BUILT_IN_ANIMALS.find(({ habitat }) => habitat.medium === (rest.habitat?.medium ?? "land")) as Species);
  const defaults = base.name === rest.name ? base : { ...base, plural: `${rest.name}s`, population: 0 };
  return {
    ...withOverrides(defaults, rest),
    look: withOverrides(base.look, look),
    group: withOverrides(base.group, group),
    body: withOverrides(base.body, body),
  };
}
