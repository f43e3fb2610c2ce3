import * as z from "zod/mini";
import grass from "../../../assets/rules/grass.json?raw";
import { SkerryError } from "../../core/errors.js";
import { compileExpression } from "../../core/expression.js";
import { nearestName } from "../../core/nearest-name.js";
import { checkSettings } from "../../formats/check-settings.js";
import type { JsonPath, Locate } from "../../formats/json-path.js";
import { parseSettings } from "../../formats/parse-settings.js";
import { variablesOf } from "./names.js";
import { RULES_VERSION, type Rules, rulesSchema } from "./schema.js";

export const SHIPPED_RULES = new Map([["grass", (): string => grass]]);

const MAX_FAULTS = 50;
/** No property may have these names: expressions give them a meaning, and `__proto__` cannot be an object's key. */
const RESERVED_NAMES = ["burning", "true", "false", "null", "this", "__proto__"];

const schema = rulesSchema.check(
  z.superRefine(
    (rules, context) => {
      for (const [path, message] of faultsOf(rules).slice(0, MAX_FAULTS))
        context.addIssue({ code: "custom", path: [...path], message });
    },
    { when: ({ issues }) => issues.length === 0 },
  ),
);
const FORMAT = { noun: "rule set", schema, version: RULES_VERSION, code: "invalid-grammar" } as const;

/** Reads the rules of a user-defined cellular automaton from JSON, or gives the built-in set of that name. */
export function parseRules(source: string | Uint8Array): Rules {
  if (typeof source !== "string" && !ArrayBuffer.isView(source))
    throw new SkerryError("invalid-argument", 'parseRules: give the text or the bytes of a file, or "grass".');
  if (typeof source === "string" && /^\w{1,64}$/.test(source) && !SHIPPED_RULES.has(source))
    throw new SkerryError(
      "invalid-argument",
      `parseRules: no rule set is called "${source}". Try "grass", or give your own JSON.`,
    );
  return parseSettings(FORMAT, (typeof source === "string" && SHIPPED_RULES.get(source)?.()) || source);
}

export function checkRules(given: unknown, locate?: Locate): Rules {
  if (typeof given === "string" && !locate)
    throw new SkerryError("invalid-argument", "The rule set is text. Read it with parseRules first.");
  return checkSettings(FORMAT, given, locate);
}

/** Where in the rule set an error is, and its message. */
type Fault = [JsonPath, string];

function faultsOf(rules: Rules): Fault[] {
  const { properties, types } = rules;
  const variables = variablesOf(rules);
  return [
    ...properties.flatMap((name, index): Fault[] =>
      RESERVED_NAMES.includes(name) || properties.indexOf(name) < index
        ? [[["properties", index], `"${name}" is taken. Choose another name.`]]
        : [],
    ),
    ...Object.entries(types).flatMap(([type, ranges]) =>
      Object.keys(ranges).flatMap((name) => undefinedNameFaults(["types", type, name], name, properties)),
    ),
    ...Object.keys(rules.ignite).flatMap((name) => undefinedNameFaults(["ignite", name], name, properties)),
    ...expressionFaults(["burning"], rules.burning, properties),
    ...rules.rules.flatMap(({ types: ruleTypes = [], when = "1", set, to }, index) => [
      ...ruleTypes.flatMap((type) => undefinedNameFaults(["rules", index, "types"], type, Object.keys(types))),
      ...undefinedNameFaults(["rules", index, "set"], set, properties),
      ...expressionFaults(["rules", index, "when"], when, variables),
      ...expressionFaults(["rules", index, "to"], to, variables),
    ]),
  ];
}

function undefinedNameFaults(path: JsonPath, name: string, known: readonly string[]): Fault[] {
  return known.includes(name) ? [] : [[path, `"${name}" is not defined. Did you mean "${nearestName(name, known)}"?`]];
}

function expressionFaults(path: JsonPath, text: string, variables: readonly string[]): Fault[] {
  try {
    compileExpression(text, { variables });
    return [];
  } catch (error) {
    if (!(error instanceof SkerryError)) throw error;
    return [[path, error.message]];
  }
}
