import * as z from "zod";
import { speciesNamed } from "../core/nearest-name.js";
import { filePath } from "../core/settings.js";
import type { ForestPlan } from "../forest/plan.js";

/** The plants that are not trees. */
const LOW_PLANTS = ["wheat", "grass", "heather"].map((name) => ({ name }));

export const plantSettings = z
  .record(z.string().max(64), filePath("A grammar file, relative to the level."))
  .default({})
  .meta({
    description:
      "L-system grammars to draw plants with, in place of Skerry's own. Each key is a tree species, `wheat`, `grass` or `heather`.",
  });

export function checkPlantName({ species }: ForestPlan, name: string): void {
  speciesNamed([...species, ...LOW_PLANTS], name, "plant");
}
