import type { Expression } from "../core/expression.js";
import type { Vector } from "../core/geometry.js";

/** A symbol that a rule matches. Its `arity` parameters are bound to the rule's variables from index `firstSlot` on. */
export interface Pattern {
  readonly symbol: number;
  readonly arity: number;
  readonly firstSlot: number;
}

/** A position in the grammar's text, kept for errors that arise after parsing. */
export interface SourceLocation {
  /** As in "line 3, column 7". */
  readonly place: string;
}

/** The right-hand side of a rule: its symbols, how many parameters each has, and the parameters' expressions. */
export interface Successor extends SourceLocation {
  readonly symbols: Uint16Array;
  readonly arities: Uint8Array;
  readonly parameters: readonly Expression[];
  /** Where each symbol and each parameter stands in the grammar's text. */
  readonly locations: { readonly symbols: readonly SourceLocation[]; readonly parameters: readonly SourceLocation[] };
  /** The operations needed to write it once, which count toward a derivation's limit. */
  readonly cost: number;
}

/** A production: `(weight) left < predecessor > right : condition -> successor`. */
export interface Rule extends SourceLocation {
  readonly predecessor: Pattern;
  /** Both contexts are listed from the predecessor outward. The right one may hold brackets. */
  readonly left: readonly Pattern[];
  readonly right: readonly Pattern[];
  readonly condition: Expression | undefined;
  readonly weight: Expression | undefined;
  readonly successor: Successor;
  readonly variableCount: number;
  /** The operations needed to try it once, which count toward a derivation's limit. */
  readonly cost: number;
}

/** sRGB, each from 0 to 255. */
export type Colour = readonly [red: number, green: number, blue: number];

export const BARK_STYLES = ["plated", "scaly", "papery", "smooth"] as const;
export const FOLIAGE_STYLES = [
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
export type BarkStyle = (typeof BARK_STYLES)[number];
export type FoliageStyle = (typeof FOLIAGE_STYLES)[number];

/** A spray of foliage, which the turtle's `~` command places. */
export interface Shape {
  readonly kind: FoliageStyle;
  /** The colours of old growth and of the tips. */
  readonly inner: Colour;
  readonly outer: Colour;
}

/** The bark, colours and foliage that a plant is drawn with. */
export interface PlantAppearance {
  bark: BarkStyle;
  /** The palette that the turtle's `'` command steps through. */
  colours: readonly Colour[];
  /** By the symbol that names each. */
  shapes: Map<number, Shape>;
}

/** A parsed grammar. Symbols are UTF-16 code units. */
export interface LSystem extends PlantAppearance {
  axiom: Successor;
  /** Indexed by the predecessor's symbol. Each list is in the order in which its rules are tried. */
  rules: (Rule[] | undefined)[];
  /** Symbols that context matching skips. */
  ignored: Set<number>;
  steps: number;
  /** The default turn, in degrees. */
  angle: number;
  /** The direction that stems bend toward, such as down for gravity, and how strongly. */
  tropism: { readonly vector: Vector; readonly strength: number };
}

export const PUSH = "[".charCodeAt(0);
export const POP = "]".charCodeAt(0);
/** Removes the rest of its branch. */
export const CUT = "%".charCodeAt(0);
/** Draws the foliage shape that the next symbol names. */
export const SHAPE = "~".charCodeAt(0);

export function rulesOf({ rules }: LSystem): Rule[] {
  return rules.flatMap((siblings) => siblings ?? []);
}

/** The axiom, and every rule's successor. */
export function successorsOf(system: LSystem): Successor[] {
  return [system.axiom, ...rulesOf(system).map(({ successor }) => successor)];
}

export function hasContext(rule: Rule): boolean {
  return rule.left.length + rule.right.length > 0;
}
