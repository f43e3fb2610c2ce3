import { distance } from "fastest-levenshtein";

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
