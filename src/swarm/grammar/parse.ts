import { SkerryError } from "../../core/errors.js";
import { checkSettings } from "../../formats/check-settings.js";
import { parseSettings } from "../../formats/parse-settings.js";
import { faultsIn } from "./faults.js";
import { grammarShape, SWARM_VERSION, type SwarmGrammar } from "./schema.js";

const MAX_FAULTS = 50;

export const grammarSchema = grammarShape.superRefine(
  (grammar, context) => {
    for (const { path, message } of faultsIn(grammar)) {
      context.addIssue({ code: "custom", path: [...path], message });
      if (context.issues.length >= MAX_FAULTS) return;
    }
  },
  { when: ({ issues }) => issues.length === 0 },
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

export function checkGrammar(grammar: unknown): SwarmGrammar {
  if (typeof grammar === "string")
    throw new SkerryError("invalid-argument", "A grammar's text must go through parseSwarm first.");
  return checkSettings(FORMAT, grammar);
}
