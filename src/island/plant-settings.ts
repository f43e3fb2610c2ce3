import * as z from "zod/mini";
import { speciesNamed } from "../core/nearest-name.js";
import { textUpTo } from "../core/schemas.js";
import { filePath, setting } from "../core/settings.js";
import type { ForestPlan } from "../forest/plan.js";
import type { SwarmGrammar } from "../swarm/grammar/schema.js";

/** The text of an L-system, or a swarm grammar: rules for flocking agents that leave stems behind them. */
export type PlantGrammar = string | SwarmGrammar;

/** The plants that are not trees. */
const LOW_PLANTS = ["wheat", "grass", "heather"].map((name) => ({ name }));

export const plantSettings = setting(
  "Grammars to draw plants with, in place of Skerry's own: L-system files, `.json` swarm grammars, " +
    "or the names of shipped swarm grammars. Each key is a tree species, `wheat`, `grass` or `heather`.",
  z.record(textUpTo(64), filePath("A grammar file, relative to the level.")),
  {},
);

/** Throws unless the name is that of a tree species or a low plant. */
export function checkPlantName({ species }: ForestPlan, name: string): void {
  speciesNamed([...species, ...LOW_PLANTS], name, "plant");
}
