import type * as z from "zod";
import { SkerryError, type SkerryErrorCode } from "../core/errors.js";
import { nearestName } from "../core/nearest-name.js";
import { decodeText } from "../core/text.js";
import { type JsonDocument, type JsonPath, parseJson } from "./json.js";
import { childSchema, describeAllowed, type SchemaNode, toJsonSchema } from "./json-schema.js";

const MAX_BYTES = 4 * 1024 * 1024;
const MAX_PROBLEMS = 8;

/** A versioned kind of JSON file. */
export interface SettingsFormat<Schema extends z.ZodType> {
  /** What one is called in messages, such as "level". */
  readonly noun: string;
  readonly schema: Schema;
  readonly version: number;
  readonly code: SkerryErrorCode;
}

/** Reads a file that may have comments and trailing commas, and be in UTF-8 or UTF-16. */
export function parseSettings<Schema extends z.ZodType>(
  format: SettingsFormat<Schema>,
  input: string | Uint8Array,
): z.output<Schema> {
  const { value, locate } = readJson(format, input);
  return checkSettings(format, value, locate);
}

export function readJson(
  { noun, code }: Pick<SettingsFormat<z.ZodType>, "noun" | "code">,
  input: string | Uint8Array,
): JsonDocument {
  if (input.length > MAX_BYTES)
    throw new SkerryError("limit-exceeded", `The ${noun} is larger than the limit of 4 MB. Is it the right file?`);
  return parseJson(decodeText(input), `The ${noun}`, code);
}

/** Fills in the defaults, or throws one error that lists what is wrong. */
export function checkSettings<Schema extends z.ZodType>(
  { noun, schema, version, code }: SettingsFormat<Schema>,
  value: unknown,
  locate?: (path: JsonPath) => string,
): z.output<Schema> {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const given = (value as { version?: unknown } | null)?.version;
  if (typeof given === "number" && given > version) {
    const cause = `this ${noun} is version ${given}, and this Skerry reads up to version ${version}`;
    throw new SkerryError(code, `version: ${cause}. Update Skerry to open it.`);
  }
  const root = toJsonSchema(schema);
  const problems = result.error.issues.flatMap((issue) => explain(issue, root));
  const lines = problems.slice(0, MAX_PROBLEMS).map(({ path, text }) => {
    return `${formatPath(path) || `The ${noun}`}${locate ? ` (${locate(path)})` : ""}: ${text}`;
  });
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
  const [{ path, text }] = explain(result.error.issues[0], toJsonSchema(schema));
  throw new SkerryError("invalid-argument", `${method}: ${formatPath(path) || "the argument"} ${text}`);
}

interface Problem {
  readonly path: JsonPath;
  readonly text: string;
}

function explain(issue: z.core.$ZodIssue, root: SchemaNode): Problem[] {
  const path = issue.path as JsonPath;
  const node = path.reduce<SchemaNode | undefined>(childSchema, root) ?? {};
  if (issue.code === "custom") return [{ path, text: issue.message }];
  if (issue.code === "unrecognized_keys")
    return issue.keys.map((key) => explainKey(root, node, [...path, key], issue.input));
  const inner = issue.code === "invalid_union" ? issuesOfNearestChoice(issue.errors) : undefined;
  if (inner) return inner.flatMap((each) => explain({ ...each, path: [...path, ...each.path] }, root));
  const isChoice = issue.code === "invalid_union" && issue.discriminator !== undefined;
  const value = isChoice ? (issue.input as Record<string, unknown>)[path[path.length - 1]] : issue.input;
  return [{ path, text: `must be ${describeAllowed(node)}, but it is ${describeValue(value)}.` }];
}

/** Where one choice of a union is nearly met, what is wrong inside it is the thing to name. */
function issuesOfNearestChoice(choices: readonly z.core.$ZodIssue[][]): z.core.$ZodIssue[] | undefined {
  const isInside = ({ code, path }: z.core.$ZodIssue): boolean =>
    code === "unrecognized_keys" || code === "custom" || path.length > 1 || typeof path[0] === "string";
  const faults = (issues: readonly z.core.$ZodIssue[]): number =>
    issues.reduce((sum, issue) => sum + (issue.code === "unrecognized_keys" ? 2 * issue.keys.length : 1), 0);
  return choices.filter((issues) => issues.some(isInside)).sort((a, b) => faults(a) - faults(b))[0];
}

function explainKey(root: SchemaNode, node: SchemaNode, path: JsonPath, object: unknown): Problem {
  const key = String(path[path.length - 1]);
  const choices = (node.anyOf ?? [node]).map((choice) => Object.keys(choice.properties ?? {}));
  const shared = (keys: string[]): number => keys.filter((each) => each in (object as object)).length;
  const isNamedBy = ({ properties = {} }: SchemaNode): boolean =>
    Object.entries(properties).some(
      ([name, { const: value }]) => typeof value === "string" && value === (object as Record<string, unknown>)[name],
    );
  const chosen = node.anyOf?.findIndex(isNamedBy);
  const keys = choices[chosen ?? -1] ?? choices.sort((a, b) => shared(b) - shared(a))[0];
  const known = keys.filter((each) => each !== "$schema");
  // A key may be spelt rightly, but stand outside its section.
  const section = node === root && known.find((name) => Object.hasOwn(childSchema(root, name)?.properties ?? {}, key));
  const meant = section ? `${section}.${key}` : nearestName(key, known);
  return { path, text: `unknown key. Did you mean "${meant}"? The keys here are ${known.join(", ")}.` };
}

function formatPath(path: JsonPath): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step.slice(0, 60)}`));
  return steps.join("").replace(/^\./, "");
}

function describeValue(value: unknown): string {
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
