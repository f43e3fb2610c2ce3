import type * as z from "zod/mini";
import { SkerryError, type SkerryErrorCode } from "../core/errors.js";
import { didYouMean } from "../core/nearest-name.js";
import { type JsonPath, type Locate, locationSuffix } from "./json-path.js";
import { childSchema, describeAllowed, type SchemaNode } from "./json-schema.js";
import { findFirstViolation, isLarge, MAX_VALUES, type Violation } from "./precheck-json.js";
import { toJsonSchema } from "./to-json-schema.js";

const MAX_LISTED_PROBLEMS = 8;
/** Converting a zod schema takes far longer than checking a file, which an editor does at every keystroke. */
const JSON_SCHEMA_CACHE = new WeakMap<z.ZodMiniType, SchemaNode>();

/** A versioned type of JSON file, such as a level or a species. */
export interface SettingsFormat<Schema extends z.ZodMiniType> {
  /** What such a file is called in messages, such as "level". */
  readonly noun: string;
  readonly schema: Schema;
  /** The newest version that can be read. */
  readonly version: number;
  /** The code of the error for an invalid file. */
  readonly code: SkerryErrorCode;
}

/**
 * Validates a value and fills in its defaults, or throws one error that lists what is wrong. `locate` gives the line
 * and column of a setting in its file.
 */
export function checkSettings<Schema extends z.ZodMiniType>(
  { noun, schema, version, code }: SettingsFormat<Schema>,
  value: unknown,
  locate?: Locate,
): z.output<Schema> {
  // zod gathers every issue, which for a large value can take gigabytes, so such a value gets a cheaper check first.
  const violation = isLarge(value) ? findFirstViolation(value, jsonSchemaOf(schema)) : undefined;
  const result = violation ? undefined : schema.safeParse(value, { reportInput: true });
  if (result?.success) return result.data;
  const fileVersion = (value as { version?: unknown } | null)?.version;
  if (typeof fileVersion === "number" && fileVersion > version) {
    const cause = `this ${noun} is version ${fileVersion}, and this Skerry reads up to version ${version}`;
    throw new SkerryError(code, `version${locationSuffix(["version"], locate)}: ${cause}. Update Skerry to open it.`);
  }
  const root = jsonSchemaOf(schema);
  const problems = result?.error.issues.flatMap((issue) => explainIssue(issue, root)) ?? [];
  if (violation) problems.push(explainViolation(violation, root));
  const lines = problems
    .slice(0, MAX_LISTED_PROBLEMS)
    .map(({ path, text }) => `${formatPath(path) || `The ${noun}`}${locationSuffix(path, locate)}: ${text}`);
  if (problems.length > MAX_LISTED_PROBLEMS)
    lines.push(`There are ${problems.length - MAX_LISTED_PROBLEMS} more problems.`);
  throw new SkerryError(code, [...new Set(lines)].join("\n"));
}

/** Validates the argument of a public method against a settings schema. The error names only the first problem. */
export function checkArgument<Schema extends z.ZodMiniType>(
  method: string,
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const [{ path, text }] = explainIssue(result.error.issues[0], jsonSchemaOf(schema));
  throw new SkerryError("invalid-argument", `${method}: ${formatPath(path) || "the argument"} ${text}`);
}

interface Problem {
  readonly path: JsonPath;
  readonly text: string;
}

/** Turns a zod issue into messages in plain words. */
function explainIssue(issue: z.core.$ZodIssue, root: SchemaNode): Problem[] {
  const path = issue.path as JsonPath;
  if (issue.code === "custom") return [{ path, text: issue.message }];
  if (issue.code === "unrecognized_keys")
    return issue.keys.map((key) => explainUnknownKey(root, [...path, key], issue.input));
  // A schema with a pattern gives, as its message, a description of what the pattern allows.
  if (issue.code === "invalid_format") return [wrongValueProblem(path, issue.message, issue.input)];
  if (issue.code === "invalid_key") {
    const [cause] = issue.issues;
    const allowed = cause.code === "too_big" ? `at most ${cause.maximum} characters long` : cause.message;
    return [{ path, text: `this key must be ${allowed}. Rename it.` }];
  }
  const innerIssues = issue.code === "invalid_union" ? issuesOfClosestAlternative(issue.errors) : undefined;
  if (innerIssues) return innerIssues.flatMap((each) => explainIssue({ ...each, path: [...path, ...each.path] }, root));
  const isDiscriminated = issue.code === "invalid_union" && issue.discriminator !== undefined;
  const value = isDiscriminated ? (issue.input as Record<string, unknown>)[path[path.length - 1]] : issue.input;
  return [wrongValueProblem(path, describeAllowed(nodeAt(root, path)), value)];
}

function explainViolation({ kind, path, value }: Violation, root: SchemaNode): Problem {
  if (kind === "too many keys") return { path, text: `it has more than ${MAX_VALUES} keys. Use fewer.` };
  if (kind === "unknown key") return explainUnknownKey(root, path, value);
  return wrongValueProblem(path, describeAllowed(nodeAt(root, path)), value);
}

function wrongValueProblem(path: JsonPath, allowed: string, value: unknown): Problem {
  if (value === "" && allowed.startsWith("text")) return { path, text: "must not be empty." };
  return { path, text: `must be ${allowed}, but it is ${describeValue(value)}.` };
}

function jsonSchemaOf(schema: z.ZodMiniType): SchemaNode {
  const root = JSON_SCHEMA_CACHE.get(schema) ?? toJsonSchema(schema);
  JSON_SCHEMA_CACHE.set(schema, root);
  return root;
}

function nodeAt(root: SchemaNode, path: JsonPath): SchemaNode {
  return path.reduce<SchemaNode | undefined>(childSchema, root) ?? {};
}

/** The issues of the union's alternative that the value comes closest to, if it has the outer shape of any. */
function issuesOfClosestAlternative(alternatives: readonly z.core.$ZodIssue[][]): z.core.$ZodIssue[] | undefined {
  const isNestedIssue = ({ code, path }: z.core.$ZodIssue): boolean =>
    code === "unrecognized_keys" || code === "custom" || path.length > 1 || typeof path[0] === "string";
  // An unknown key counts double, as a sign that another alternative was meant.
  const penalty = (issues: readonly z.core.$ZodIssue[]): number =>
    issues.reduce((sum, issue) => sum + (issue.code === "unrecognized_keys" ? 2 * issue.keys.length : 1), 0);
  return alternatives.filter((issues) => issues.some(isNestedIssue)).sort((a, b) => penalty(a) - penalty(b))[0];
}

/** The message for an unknown key, with a guess at the intended one and a list of the valid ones. */
function explainUnknownKey(root: SchemaNode, path: JsonPath, object: unknown): Problem {
  const node = nodeAt(root, path.slice(0, -1));
  const key = String(path[path.length - 1]);
  const alternatives = (node.anyOf ?? [node]).map((alternative) => Object.keys(alternative.properties ?? {}));
  const sharedKeyCount = (keys: string[]): number => keys.filter((each) => each in (object as object)).length;
  const matchesDiscriminator = ({ properties = {} }: SchemaNode): boolean =>
    Object.entries(properties).some(
      ([name, { const: value }]) => typeof value === "string" && value === (object as Record<string, unknown>)[name],
    );
  const matchedIndex = node.anyOf?.findIndex(matchesDiscriminator);
  const keys =
    alternatives[matchedIndex ?? -1] ??
    alternatives.sort((a, b) => sharedKeyCount(b) - sharedKeyCount(a)).find((each) => each.length > 0) ??
    [];
  const known = keys.filter((each) => each !== "$schema");
  // A key may be spelt correctly, but be in the wrong section.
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

/** A short description of any value, to follow "but it is" in a message. */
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
