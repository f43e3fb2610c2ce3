import { decodeText } from "../../page.js";
import { parseJsonObject } from "../level-text.js";
import type { ProjectStore } from "../project-store.js";

const BUILT_IN_TREES = ["pine", "spruce", "birch", "juniper", "oak"];
const BUILT_IN_ANIMALS = ["goat", "gull", "fish"];

/** The names of the built-in species and of the level's own, whether those are defined inline or in files. */
export function listSpecies({ level, project }: ProjectStore): { trees: string[]; animals: string[] } {
  const nameOf = (entry: string | { readonly name: string }): string => {
    if (typeof entry !== "string") return entry.name;
    const file = project.files.get(entry);
    return file ? String(parseJsonObject(decodeText(file))?.name) : entry;
  };
  return {
    trees: [...new Set([...BUILT_IN_TREES, ...level.forest.species.map(nameOf)])],
    animals: [...new Set([...BUILT_IN_ANIMALS, ...level.fauna.species.map(nameOf)])],
  };
}
