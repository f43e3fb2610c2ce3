import type { Expression } from "../core/expression.js";
import type { Vector } from "../core/geometry.js";

/** A symbol that a rule looks for. Its parameters are bound to the variables from `firstSlot` on. */
export interface Pattern {
  readonly symbol: number;
  readonly arity: number;
  readonly firstSlot: number;
}

/** Something written in the grammar's text, for errors that only show after it is read. */
export interface Written {
  /** As in "line 3, column 7". */
  readonly place: string;
}

/** What a rule writes, laid out like a `Word` with an expression for each parameter. */
export interface Successor extends Written {
  readonly symbols: Uint16Array;
  readonly arities: Uint8Array;
  readonly parameters: readonly Expression[];
  readonly written: { readonly symbols: readonly Written[]; readonly parameters: readonly Written[] };
  /** The work of writing it once, in the units of `LIMITS.work`. */
  readonly cost: number;
}

export interface Rule extends Written {
  readonly predecessor: Pattern;
  /** Both contexts are listed from the predecessor outward. The right one may hold brackets. */
  readonly left: readonly Pattern[];
  readonly right: readonly Pattern[];
  readonly condition: Expression | undefined;
  readonly weight: Expression | undefined;
  readonly successor: Successor;
  readonly variableCount: number;
  /** The work of trying it once, in the units of `LIMITS.work`. */
  readonly cost: number;
}

/** sRGB, each from 0 to 255. */
export type Colour = readonly [red: number, green: number, blue: number];

export const BARK_KINDS = ["plated", "scaly", "papery", "smooth"] as const;
export const FOLIAGE_KINDS = [
  "tufts",
  "fronds",
  "leaves",
  "sprigs",
  "lobes",
  "blades",
  "plumes",
  "spikes",
  "strap",
  "grains",
] as const;
export type BarkKind = (typeof BARK_KINDS)[number];
export type FoliageKind = (typeof FOLIAGE_KINDS)[number];

/** A spray of foliage, which `~` places. */
export interface Shape {
  readonly kind: FoliageKind;
  /** The colours of old growth and of the tips. */
  readonly inner: Colour;
  readonly outer: Colour;
}

/** What a skeleton is painted with. */
export interface PlantLook {
  bark: BarkKind;
  /** The palette that `'` steps through. */
  colours: readonly Colour[];
  shapes: Map<number, Shape>;
}

/** A parsed grammar. Symbols are UTF-16 code units. */
export interface LSystem extends PlantLook {
  axiom: Successor;
  /** By predecessor, in the order they are tried. */
  rules: (Rule[] | undefined)[];
  /** Symbols that context matching looks through. */
  ignored: Set<number>;
  steps: number;
  /** The default turn, in degrees. */
  angle: number;
  tropism: { readonly vector: Vector; readonly strength: number };
}

export const PUSH = "[".charCodeAt(0);
export const POP = "]".charCodeAt(0);
export const CUT = "%".charCodeAt(0);
export const SHAPE = "~".charCodeAt(0);

export function rulesOf({ rules }: LSystem): Rule[] {
  return rules.flatMap((siblings) => siblings ?? []);
}

/** The axiom, and all that the rules write. */
export function successorsOf(system: LSystem): Successor[] {
  return [system.axiom, ...rulesOf(system).map(({ successor }) => successor)];
}

export function hasContext(rule: Rule): boolean {
  return rule.left.length + rule.right.length > 0;
}
