import * as z from "zod";
import { MAX_EXPRESSION_LENGTH } from "../../core/expression-syntax.js";
import { numberIn } from "../../core/settings.js";
import { LIMITS } from "../limits.js";

export const typeName = z.string().min(1).max(64).meta({ description: "The name of an agent or an artifact." });

export function expression(description: string): z.ZodString {
  return z.string().min(1).max(MAX_EXPRESSION_LENGTH).meta({ description });
}

/** A coordinate, a speed, an energy or a parameter. */
export function quantity(description: string): z.ZodNumber {
  return numberIn({ min: -LIMITS.value, max: LIMITS.value, description });
}

/** One symbol of a word: a type of actor, how many to make, and values to give them. */
const part = z.strictObject({
  type: typeName,
  count: numberIn({ min: 1, max: 10_000, description: "How many to make. Each has its own `index`, from 0." })
    .int()
    .optional(),
  set: z
    .record(z.string().max(64), z.union([quantity("A value."), expression("An expression.")]))
    .optional()
    .meta({
      description: "Values to give it. Each sees the others that it names, or in version 1 those written before it.",
    }),
});

/** A word, as in an L-system: the symbols that replace an agent, as names with spaces between or as a list. */
export const word = z.union([z.string().max(4000), z.array(z.union([typeName, part])).max(1000)]);

export type Word = z.output<typeof word>;
export type Part = z.output<typeof part>;
