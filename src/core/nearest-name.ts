import { distance } from "fastest-levenshtein";
import { SkerryError } from "./errors.js";

/** The known name that a mistyped one most likely meant, by Levenshtein distance. */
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

/** A sentence for an error message, or an empty string if no known name is near enough for a typo. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const nearest = nearestName(typed, known) ?? "";
  const [given, meant] = [typed.slice(0, 64).toLowerCase(), nearest.toLowerCase()];
  const isTypo = distance(given, meant) <= Math.max(2, Math.max(given.length, meant.length) / 2);
  return nearest && isTypo ? `Did you mean "${nearest}"? ` : "";
}

/** Finds a species, or throws an error that lists them all. `noun` is the word for one, such as "tree". */
export function speciesNamed<Species extends { readonly name: string }>(
  all: readonly Species[],
  name: string,
  noun: string,
): Species {
  const species = all.find((known) => known.name === name);
  if (species) return species;
  const names = all.map((known) => known.name);
  const typed = String(name).slice(0, 40);
  const remedy = `${didYouMean(typed, names)}The ${noun}s are ${names.join(", ")}.`;
  throw new SkerryError("unknown-species", `There is no ${noun} called "${typed}". ${remedy}`);
}
