import birch from "../../assets/species/birch.json";
import juniper from "../../assets/species/juniper.json";
import oak from "../../assets/species/oak.json";
import pine from "../../assets/species/pine.json";
import spruce from "../../assets/species/spruce.json";
import { withOverrides } from "../core/with-overrides.js";
import { type SpeciesSettings, type TreeSpecies, treeSpecies } from "./species-schema.js";

export const BUILT_IN_SPECIES: readonly TreeSpecies[] = [pine, spruce, birch, juniper, oak].map((data) =>
  treeSpecies.parse(data),
);

/** Fills in what a species leaves out from a built-in one: the one named by `like`, or its namesake, or pine. */
export function completeSpecies(given: SpeciesSettings): TreeSpecies {
  const base = BUILT_IN_SPECIES.find(({ name }) => name === (given.like ?? given.name)) ?? BUILT_IN_SPECIES[0];
  const { growth, seeds, steering, competition, habitat, ...basicTraits } = given;
  return {
    ...withOverrides(base, basicTraits),
    growth: withOverrides(base.growth, growth),
    seeds: withOverrides(base.seeds, seeds),
    steering: withOverrides(base.steering, steering),
    competition: withOverrides(base.competition, competition),
    habitat: withOverrides(base.habitat, habitat),
  };
}
