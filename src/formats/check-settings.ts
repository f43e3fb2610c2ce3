import type * as z from "zod";
import { SkerryError, type SkerryErrorCode } from "../core/errors.js";
import { didYouMean } from "../core/nearest-name.js";
import { type JsonPath, type Locate, placeOf } from "./json-path.js";
import { childSchema, describeAllowed, type SchemaNode, toJsonSchema } from "./json-schema.js";
import { type Fault, firstFault, isLarge, MAX_PARTS } from "./screen-json.js";

const MAX_PROBLEMS = 8;
/** Making one takes far longer than checking a file, which an editor does at every key. */
const JSON_SCHEMAS = new WeakMap<z.ZodType, SchemaNode>();

/** A versioned kind of JSON file. */
export interface SettingsFormat<Schema extends z.ZodType> {
  /** What one is called in messages, such as "level". */
  readonly noun: string;
  readonly schema: Schema;
  readonly version: number;
  readonly code: SkerryErrorCode;
}

/** Fills in the defaults, or throws one error that lists what is wrong. */
export function checkSettings<Schema extends z.ZodType>(
  { noun, schema, version, code }: SettingsFormat<Schema>,
  value: unknown,
  locate?: Locate,
): z.output<Schema> {
  const fault = isLarge(value) ? firstFault(value, jsonSchemaOf(schema)) : undefined;
  const result = fault ? undefined : schema.safeParse(value, { reportInput: true });
  if (result?.success) return result.data;
  const given = (value as { version?: unknown } | null)?.version;
  if (typeof given === "number" && given > version) {
    const cause = `this ${noun} is version ${given}, and this Skerry reads up to version ${version}`;
    throw new SkerryError(code, `version${placeOf(["version"], locate)}: ${cause}. Update Skerry to open it.`);
  }
  const root = jsonSchemaOf(schema);
  const problems = result?.error.issues.flatMap((issue) => explain(issue, root)) ?? [];
  if (fault) problems.push(explainFault(fault, root));
  const lines = problems
    .slice(0, MAX_PROBLEMS)
    .map(({ path, text }) => `${formatPath(path) || `The ${noun}`}${placeOf(path, locate)}: ${text}`);
  if (problems.length > MAX_PROBLEMS) lines.push(`There are ${problems.length - MAX_PROBLEMS} more problems.`);
  throw new SkerryError(code, [...new Set(lines)].join("\n"));
}

/** Checks a method's argument against the settings that a level would give the same thing. */
export function checkArgument<Schema extends z.ZodType>(
  method: string,
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const [{ path, text }] = explain(result.error.issues[0], jsonSchemaOf(schema));
  throw new SkerryError("invalid-argument", `${method}: ${formatPath(path) || "the argument"} ${text}`);
}

interface Problem {
  readonly path: JsonPath;
  readonly text: string;
}

function explain(issue: z.core.$ZodIssue, root: SchemaNode): Problem[] {
  const path = issue.path as JsonPath;
  if (issue.code === "custom") return [{ path, text: issue.message }];
  if (issue.code === "unrecognized_keys") return issue.keys.map((key) => explainKey(root, [...path, key], issue.input));
  // The schema says in words what its pattern allows.
  if (issue.code === "invalid_format") return [mustBe(path, issue.message, issue.input)];
  if (issue.code === "invalid_key") {
    const [cause] = issue.issues;
    const allowed = cause.code === "too_big" ? `at most ${cause.maximum} characters long` : cause.message;
    return [{ path, text: `this key must be ${allowed}. Rename it.` }];
  }
  const inner = issue.code === "invalid_union" ? issuesOfNearestChoice(issue.errors) : undefined;
  if (inner) return inner.flatMap((each) => explain({ ...each, path: [...path, ...each.path] }, root));
  const isChoice = issue.code === "invalid_union" && issue.discriminator !== undefined;
  const value = isChoice ? (issue.input as Record<string, unknown>)[path[path.length - 1]] : issue.input;
  return [mustBe(path, describeAllowed(nodeAt(root, path)), value)];
}

function explainFault({ kind, path, value }: Fault, root: SchemaNode): Problem {
  if (kind === "too many keys") return { path, text: `it has more than ${MAX_PARTS} keys. Use fewer.` };
  if (kind === "unknown key") return explainKey(root, path, value);
  return mustBe(path, describeAllowed(nodeAt(root, path)), value);
}

function mustBe(path: JsonPath, allowed: string, value: unknown): Problem {
  if (value === "" && allowed.startsWith("text")) return { path, text: "must not be empty." };
  return { path, text: `must be ${allowed}, but it is ${describeValue(value)}.` };
}

function jsonSchemaOf(schema: z.ZodType): SchemaNode {
  const root = JSON_SCHEMAS.get(schema) ?? toJsonSchema(schema);
  JSON_SCHEMAS.set(schema, root);
  return root;
}

function nodeAt(root: SchemaNode, path: JsonPath): SchemaNode {
  return path.reduce<SchemaNode | undefined>(childSchema, root) ?? {};
}

/** Where one choice of a union is nearly met, what is wrong inside it is the thing to name. */
function issuesOfNearestChoice(choices: readonly z.core.$ZodIssue[][]): z.core.$ZodIssue[] | undefined {
  const isInside = ({ code, path }: z.core.$ZodIssue): boolean =>
    code === "unrecognized_keys" || code === "custom" || path.length > 1 || typeof path[0] === "string";
  const faults = (issues: readonly z.core.$ZodIssue[]): number =>
    issues.reduce((sum, issue) => sum + (issue.code === "unrecognized_keys" ? 2 * issue.keys.length : 1), 0);
  return choices.filter((issues) => issues.some(isInside)).sort((a, b) => faults(a) - faults(b))[0];
}

function explainKey(root: SchemaNode, path: JsonPath, object: unknown): Problem {
  const node = nodeAt(root, path.slice(0, -1));
  const key = String(path[path.length - 1]);
  const choices = (node.anyOf ?? [node]).map((choice) => Object.keys(choice.properties ?? {}));
  const shared = (keys: string[]): number => keys.filter((each) => each in (object as object)).length;
  const isNamedBy = ({ properties = {} }: SchemaNode): boolean =>
    Object.entries(properties).some(
      ([name, { const: value }]) => typeof value === "string" && value === (object as Record<string, unknown>)[name],
    );
  const chosen = node.anyOf?.findIndex(isNamedBy);
  const keys =
    choices[chosen ?? -1] ?? choices.sort((a, b) => shared(b) - shared(a)).find((each) => each.length > 0) ?? [];
  const known = keys.filter((each) => each !== "$schema");
  // A key may be spelt rightly, but stand outside its section.
  const section = node === root && known.find((name) => Object.hasOwn(childSchema(root, name)?.properties ?? {}, key));
  const isTopLevel = node !== root && Object.hasOwn(root.properties ?? {}, key);
  const guess = section
    ? `Did you mean "${section}.${key}"? `
    : didYouMean(key, known) || (isTopLevel ? "It belongs at the top level. " : "");
  return { path, text: `unknown key. ${guess}The keys here are ${known.join(", ")}.` };
}

function formatPath(path: JsonPath): string {
  const steps = path.map((step) =>
    typeof step === "number" ? `[${step}]` : `.${JSON.stringify(step.slice(0, 60)).slice(1, -1)}`,
  );
  return steps.join("").replace(/^\./, "");
}

export function describeValue(value: unknown): string {
  if (value === undefined) return "missing";
  if (Array.isArray(value)) {
    return value.length > 4 ? `a list of ${value.length}` : `[${value.map(describeItem).join(", ")}]`;
  }
  return describeItem(value);
}

function describeItem(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
