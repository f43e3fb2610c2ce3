import * as z from "zod/mini";
import { MAX_EXPRESSION_LENGTH } from "../../core/expression-syntax.js";
import { listOf, nonEmptyText, textUpTo } from "../../core/schemas.js";
import {
  described,
  type NumberSchema,
  numberIn,
  optionalSetting,
  type TextSchema,
  wholeIn,
} from "../../core/settings.js";
import { LIMITS } from "../limits.js";

// A swarm grammar is an L-system whose symbols are types of actor: agents, which move, and artifacts, which do not.

export const typeName = described("The name of an agent or an artifact.", nonEmptyText(64));

export function expression(description: string): TextSchema {
  return described(description, nonEmptyText(MAX_EXPRESSION_LENGTH));
}

/** A coordinate, a speed, an energy or a parameter. */
export function quantity(description: string): NumberSchema {
  return numberIn({ min: -LIMITS.value, max: LIMITS.value, description });
}

/** One symbol of a word: a type of actor, how many to make, and values to give them. */
const part = z.strictObject({
  type: typeName,
  count: z.optional(
    wholeIn({ min: 1, max: 10_000, description: "How many to make. Each has its own `index`, from 0." }),
  ),
  set: optionalSetting(
    "Values to give it. Each sees the others that it names, or in version 1 those written before it.",
    z.record(textUpTo(64), z.union([quantity("A value."), expression("An expression.")])),
  ),
});

/** A word, as in an L-system: the symbols that replace an agent, as names with spaces between or as a list. */
export const word = z.union([textUpTo(4000), listOf(z.union([typeName, part]), { max: 1000 })]);

export type Word = z.output<typeof word>;
export type Part = z.output<typeof part>;
