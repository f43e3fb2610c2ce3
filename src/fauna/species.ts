import fish from "../../assets/species/fish.json" with { type: "json" };
import goat from "../../assets/species/goat.json" with { type: "json" };
import gull from "../../assets/species/gull.json" with { type: "json" };
import type { Species } from "./species-schema.js";

/** The species that Skerry ships. `settings.ts` checks them against the schema, so that workers need no zod. */
export const SPECIES = { gull, fish, goat } as unknown as Readonly<Record<"gull" | "fish" | "goat", Species>>;

/** The most of one species that a level or a single spawn can ask for. */
export const MAX_COUNT = 10_000;
/** The most animals in one world. */
export const MAX_ANIMALS = 30_000;
