import type { Rules } from "./schema.js";

/** The names of a cell's eight neighbours, in the order of the automaton's neighbour table. */
export const SIDES = ["north", "northEast", "east", "southEast", "south", "southWest", "west", "northWest"] as const;
/** Where a rule's expression can read a value: in the cell itself, summed over its neighbours, or in one neighbour. */
const SCOPE_PREFIXES = ["", "around.", ...SIDES.map((side) => `${side}.`)] as const;

/** The names of a cell's values in a user-defined cellular automaton: its properties, and then `burning`. */
export function cellValueNames({ properties }: Rules): string[] {
  return [...properties, "burning"];
}

/** Every variable that a rule may use, such as `fuel`, `around.fuel` and `north.fuel`, grouped by prefix. */
export function variablesOf(rules: Rules): string[] {
  return SCOPE_PREFIXES.flatMap((prefix) => cellValueNames(rules).map((value) => prefix + value));
}

/** The identifiers that occur in some expressions, with their dotted prefixes. */
export function namesIn(...expressions: (string | undefined)[]): string[] {
  return expressions.flatMap((text) => text?.replace(/\s*\.\s*/g, ".").match(/[A-Za-z_][\w.]*/g) ?? []);
}
