import type { Rules } from "./schema.js";

/** In the order of a cell's neighbours. */
export const SIDES = ["north", "northEast", "east", "southEast", "south", "southWest", "west", "northWest"] as const;
/** Where an expression can read a value: in the cell itself, summed over its neighbours, or in one of those. */
const PLACES = ["", "around.", ...SIDES.map((side) => `${side}.`)] as const;

/** What a cell has: its properties, and last whether it burns. */
export function valuesOf({ properties }: Rules): string[] {
  return [...properties, "burning"];
}

/** Every name that a rule may use, place by place. */
export function variablesOf(rules: Rules): string[] {
  return PLACES.flatMap((place) => valuesOf(rules).map((value) => place + value));
}

/** The names in some expressions. */
export function namesIn(...expressions: (string | undefined)[]): string[] {
  return expressions.flatMap((text) => text?.replace(/\s*\.\s*/g, ".").match(/[A-Za-z_][\w.]*/g) ?? []);
}
