import { atPlace, SkerryError } from "../../core/errors.js";
import { speciesNamed } from "../../core/nearest-name.js";
import { withOwnSpecies } from "../../core/species-list.js";
import type { FaunaSettings } from "../settings.js";
import { BUILT_IN_ANIMALS, completeAnimal } from "./built-in.js";
import type { Rule } from "./rule-schema.js";
import { type AnimalSettings, MAX_ANIMALS, type Species } from "./species-schema.js";

/** The behaviours that work in only one medium. */
const REQUIRED_MEDIUM: Partial<Record<Rule["kind"], Species["habitat"]["medium"]>> = {
  graze: "land",
  climb: "land",
  hunt: "air",
  rest: "air",
};

/**
 * Resolves a level's fauna settings into complete, checked species: the built-in ones and then the level's own, each
 * with the level's count as its `population`. `files` holds the parsed species files, by path. The result is plain
 * data, which can be sent to a worker.
 */
export function planFauna(
  { species: listed, counts, groups }: FaunaSettings,
  files?: ReadonlyMap<string, AnimalSettings>,
): Species[] {
  const own = listed.map((entry) =>
    completeAnimal(typeof entry === "string" ? (files?.get(entry) as AnimalSettings) : entry),
  );
  const all = withOwnSpecies(BUILT_IN_ANIMALS, own, "fauna.species");
  for (const name of Object.keys(counts))
    atPlace("fauna.counts", () => speciesNamed(all, name, "animal"), "invalid-level");
  for (const [index, species] of own.entries())
    atPlace(`fauna.species[${index}]`, () => checkSpecies(species, all), "invalid-level");

  for (const [index, { species }] of groups.entries())
    atPlace(`fauna.groups[${index}].species`, () => speciesNamed(all, species, "animal"), "invalid-level");

  const wanted = new Map(Object.entries(counts));
  const species = all.map((each) => ({ ...each, population: wanted.get(each.name) ?? each.population }));
  const total = species.reduce((sum, { population }) => sum + population, 0);
  if (total <= MAX_ANIMALS) return species;
  throw new SkerryError(
    "limit-exceeded",
    `fauna.counts: they add up to ${total} animals, and the limit is ${MAX_ANIMALS}.`,
  );
}

/** Checks what a schema cannot: that a species' values agree, and that the species it names exist. */
function checkSpecies({ habitat, body, behaviours }: Species, all: readonly Species[]): void {
  const refuse = (problem: string): never => {
    throw new SkerryError("invalid-level", `${problem}.`);
  };
  if (body.minSpeed > body.maxSpeed)
    refuse(`body.minSpeed is ${body.minSpeed}, which is above its maxSpeed of ${body.maxSpeed}`);
  if (habitat.medium !== "land" && body.climbSpeed === 0)
    refuse(`body.climbSpeed must be above 0 in ${habitat.medium}`);
  if (habitat.medium === "water" && habitat.minDepth < 3 * body.radius)
    refuse(`habitat.minDepth must be at least three times body.radius, which is ${body.radius}`);
  for (const rule of behaviours) {
    const medium = REQUIRED_MEDIUM[rule.kind];
    if (medium && medium !== habitat.medium)
      refuse(`"${rule.kind}" is for animals of the ${medium}. Give it behaviours of its own`);
    for (const name of "prey" in rule ? [rule.prey] : "fears" in rule ? rule.fears : [])
      speciesNamed(all, name, "animal");
  }
}
