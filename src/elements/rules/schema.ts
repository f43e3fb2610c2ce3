import * as z from "zod/mini";
import { listOf, nonEmptyText, numberBetween, textUpTo, withDefault } from "../../core/schemas.js";
import { described, optionalSetting, setting, type TextSchema } from "../../core/settings.js";

export const RULES_VERSION = 1;

const MAX_COUNTS = { properties: 16, types: 16, rules: 32 };

const name = z.string().check(z.regex(/^[A-Za-z_]\w{0,31}$/, "a name of up to 32 letters, digits and underscores"));
const value = numberBetween(-1e9, 1e9);
const expression = (description: string): TextSchema => described(description, nonEmptyText(1000));
const range = z
  .tuple([value, value])
  .check(z.refine(([low, high]) => low <= high, "must have the lower number first."));

const rule = z.strictObject({
  types: optionalSetting("The cell types that it is for. Left out, all.", listOf(name, { max: MAX_COUNTS.types })),
  when: z.optional(expression("It applies only where this is true.")),
  set: described("The property that it changes.", name),
  to: expression("The new value."),
});

export const rulesSchema = z.strictObject({
  version: setting("The version of the rules format.", z.literal(RULES_VERSION), RULES_VERSION),
  name: withDefault(textUpTo(200), "rules"),
  properties: described("The numbers that each cell has.", listOf(name, { min: 1, max: MAX_COUNTS.properties })),
  types: described(
    "For each type of cell, the starting value or range of each property. Left out, it is 0.",
    z
      .record(name, z.record(name, z.union([value, range])))
      .check(
        z.refine(
          (types) => Object.keys(types).length > 0 && Object.keys(types).length <= MAX_COUNTS.types,
          `must have 1 to ${MAX_COUNTS.types} types.`,
        ),
      ),
  ),
  burning: expression("Whether a cell burns, from its own properties."),
  rules: described(
    "All read the last tick. Where two set one property, the later wins.",
    listOf(rule, { max: MAX_COUNTS.rules }),
  ),
  // A source is the place where a scripted fire is lit.
  ignite: setting("What a scenario's source sets its cells to.", z.record(name, value), {}),
});

/** A cellular automaton of fire that a designer defines: its cells' properties, their types, and the update rules. */
export type Rules = z.output<typeof rulesSchema>;
export type RulesInput = z.input<typeof rulesSchema>;

/** The lowest and highest initial value of a property in a type of cell. */
export function rangeOf(rules: Rules, type: string, property: string): readonly [number, number] {
  const given = Object.hasOwn(rules.types[type], property) ? rules.types[type][property] : 0;
  return typeof given === "number" ? [given, given] : given;
}

/** Whether both ends of a range are whole numbers, in which case only whole numbers are drawn from it. */
export function isWhole(bounds: readonly [number, number]): boolean {
  return bounds.every(Number.isInteger);
}
