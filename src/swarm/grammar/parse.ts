import * as z from "zod/mini";
import { SkerryError } from "../../core/errors.js";
import { checkSettings } from "../../formats/check-settings.js";
import { parseSettings } from "../../formats/parse-settings.js";
import { findGrammarErrors } from "./find-errors.js";
import { grammarShape, SWARM_VERSION, type SwarmGrammar } from "./schema.js";
import { sortKeys } from "./sort-keys.js";

const MAX_ERRORS = 50;

/** The whole check of a grammar. Version 1 keeps its keys in the written order, which its results depend on. */
export const grammarSchema = grammarShape.check(
  z.superRefine(
    (grammar, context) => {
      for (const { path, message } of findGrammarErrors(grammar)) {
        context.addIssue({ code: "custom", path: [...path], message });
        if (context.issues.length >= MAX_ERRORS) return;
      }
    },
    { when: ({ issues }) => issues.length === 0 },
  ),
  z.overwrite((grammar) => (grammar.version === 1 ? grammar : sortKeys(grammar))),
);

const FORMAT = {
  noun: "swarm grammar",
  schema: grammarSchema,
  version: SWARM_VERSION,
  code: "invalid-grammar",
} as const;

/** Reads a grammar's JSON, which may have comments and trailing commas, and be in UTF-8 or UTF-16. */
export function parseSwarm(text: string | Uint8Array | ArrayBuffer): SwarmGrammar {
  const input = text instanceof ArrayBuffer ? new Uint8Array(text) : text;
  if (typeof input !== "string" && !ArrayBuffer.isView(input))
    throw new SkerryError("invalid-argument", "parseSwarm: give it the text or the bytes of a grammar.");
  return parseSettings(FORMAT, input);
}

/** Checks a grammar that is given as an object, and returns a copy with its defaults filled in. */
export function checkGrammar(grammar: unknown): SwarmGrammar {
  if (typeof grammar === "string")
    throw new SkerryError("invalid-argument", "A grammar's text must go through parseSwarm first.");
  return checkSettings(FORMAT, grammar);
}
