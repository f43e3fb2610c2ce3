import { textOf } from "../../page.js";
import { readText } from "../level-text.js";
import type { Workbench } from "../workbench.js";

const TREES = ["pine", "spruce", "birch", "juniper", "oak"];
const ANIMALS = ["goat", "gull", "fish"];

/** The names of the built-in species, and of the level's own, whether in it or in files. */
export function speciesOf({ level, project }: Workbench): { trees: string[]; animals: string[] } {
  const nameOf = (entry: string | { readonly name: string }): string => {
    if (typeof entry !== "string") return entry.name;
    const file = project.files.get(entry);
    return file ? String(readText(textOf(file))?.name) : entry;
  };
  return {
    trees: [...new Set([...TREES, ...level.forest.species.map(nameOf)])],
    animals: [...new Set([...ANIMALS, ...level.fauna.species.map(nameOf)])],
  };
}
