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

/** To go before a list of the known names. It is empty if none is near enough to be a slip. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const nearest = nearestName(typed, known) ?? "";
  const [given, meant] = [typed.slice(0, 64).toLowerCase(), nearest.toLowerCase()];
  const isSlip = distance(given, meant) <= Math.max(2, Math.max(given.length, meant.length) / 2);
  return nearest && isSlip ? `Did you mean "${nearest}"? ` : "";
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
  const remedy = `${didYouMean(typed, names)}The ${kind}s are ${names.join(", ")}.`;
  throw new SkerryError("unknown-species", `There is no ${kind} called "${typed}". ${remedy}`);
}
