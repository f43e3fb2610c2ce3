import { distance } from "fastest-levenshtein";
import { SkerryError } from "./errors.js";

/** The known name that a mistyped one most likely meant. */
export function nearestName(typed: string, known: readonly string[]): string | undefined {
  const wanted = typed.slice(0, 64).toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of known) {
    const edits = distance(wanted, name.toLowerCase());
    if (edits < least) [nearest, least] = [name, edits];
  }
  return nearest;
}

/** `kind` is the word for one of them, such as "tree". */
export function speciesNamed<Species extends { readonly name: string }>(
  all: readonly Species[],
  name: string,
  kind: string,
): Species {
  const species = all.find((known) => known.name === name);
  if (species) return species;
  const names = all.map((known) => known.name);
  const typed = String(name).slice(0, 40);
  const remedy = `Did you mean "${nearestName(typed, names)}"? The ${kind}s are ${names.join(", ")}.`;
  throw new SkerryError("unknown-species", `There is no ${kind} called "${typed}". ${remedy}`);
}
