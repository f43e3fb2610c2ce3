import * as z from "zod";

export const RULES_VERSION = 1;

const MAX_COUNTS = { properties: 16, types: 16, rules: 32 };

const name = z.string().regex(/^[A-Za-z_]\w{0,31}$/, "a name of up to 32 letters, digits and underscores");
const value = z.number().min(-1e9).max(1e9);
const expression = (description: string): z.ZodString => z.string().min(1).max(1000).meta({ description });
const range = z.tuple([value, value]).refine(([low, high]) => low <= high, "must have the lower number first.");

const rule = z.strictObject({
  types: z
    .array(name)
    .max(MAX_COUNTS.types)
    .optional()
    .meta({ description: "The cell types that it is for. Left out, all." }),
  when: expression("It applies only where this is true.").optional(),
  set: name.meta({ description: "The property that it changes." }),
  to: expression("The new value."),
});

export const rulesSchema = z.strictObject({
  version: z.literal(RULES_VERSION).default(RULES_VERSION).meta({ description: "The version of the rules format." }),
  name: z.string().max(200).default("rules"),
  properties: z.array(name).min(1).max(MAX_COUNTS.properties).meta({ description: "The numbers that each cell has." }),
  types: z
    .record(name, z.record(name, z.union([value, range])))
    .refine(
      (types) => Object.keys(types).length > 0 && Object.keys(types).length <= MAX_COUNTS.types,
      `must have 1 to ${MAX_COUNTS.types} types.`,
    )
    .meta({ description: "For each type of cell, the starting value or range of each property. Left out, it is 0." }),
  burning: expression("Whether a cell burns, from its own properties."),
  rules: z
    .array(rule)
    .max(MAX_COUNTS.rules)
    .meta({ description: "All read the last tick. Where two set one property, the later wins." }),
  ignite: z.record(name, value).default({}).meta({ description: "What a scenario's source sets its cells to." }),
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
