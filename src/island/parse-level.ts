import type * as z from "zod";
import { SkerryError } from "../core/errors.js";
import { nearestName } from "../core/nearest-name.js";
import { decodeText } from "../core/text.js";
import { type JsonPath, parseJson } from "../formats/json.js";
import { LEVEL_VERSION, type Level, levelSchema } from "./level.js";
import { childSchema, describeAllowed, type SchemaNode, toJsonSchema } from "./level-schema.js";

const MAX_LEVEL_BYTES = 4 * 1024 * 1024;
const MAX_PROBLEMS = 8;

/** Reads a level file. It may have comments and trailing commas, and be in UTF-8 or UTF-16. */
export function parseLevel(source: string | Uint8Array | ArrayBuffer): Level {
  const input = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    const remedy = "A level that is already an object can go straight to createIsland.";
    throw new SkerryError("invalid-argument", `parseLevel takes the text or the bytes of a file. ${remedy}`);
  }
  if (input.length > MAX_LEVEL_BYTES) {
    throw new SkerryError("limit-exceeded", "The level is larger than the limit of 4 MB. Is it the right file?");
  }
  const { value, locate } = parseJson(decodeText(input), "The level", "invalid-level");
  return checkLevel(value, locate);
}

/** Fills in the defaults, or throws one error that lists what is wrong. */
export function checkLevel(value: unknown, locate?: (path: JsonPath) => string): Level {
  const result = levelSchema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const version = (value as { version?: unknown } | null)?.version;
  if (typeof version === "number" && version > LEVEL_VERSION) {
    const cause = `this level is version ${version}, and this Skerry reads up to version ${LEVEL_VERSION}`;
    throw new SkerryError("invalid-level", `version: ${cause}. Update Skerry to open it.`);
  }
  const schema = toJsonSchema(levelSchema);
  const problems = result.error.issues.flatMap((issue) => explain(issue, schema));
  const lines = problems.slice(0, MAX_PROBLEMS).map(({ path, text }) => {
    return `${formatPath(path)}${locate ? ` (${locate(path)})` : ""}: ${text}`;
  });
  if (problems.length > MAX_PROBLEMS) lines.push(`There are ${problems.length - MAX_PROBLEMS} more problems.`);
  throw new SkerryError("invalid-level", [...new Set(lines)].join("\n"));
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
  throw new SkerryError("invalid-argument", `${method}: ${formatPath(path)} ${text}`);
}

interface Problem {
  readonly path: JsonPath;
  readonly text: string;
}

function explain(issue: z.core.$ZodIssue, schema: SchemaNode): Problem[] {
  const path = issue.path as JsonPath;
  const node = path.reduce<SchemaNode | undefined>(childSchema, schema) ?? {};
  if (issue.code === "unrecognized_keys") {
    const known = Object.keys(node.properties ?? {}).filter((key) => key !== "$schema");
    return issue.keys.map((key) => ({
      path: [...path, key],
      text: `unknown key. Did you mean "${findElsewhere(schema, key, known) ?? nearestName(key, known)}"? The keys here are ${known.join(", ")}.`,
    }));
  }
  // Where one choice of a union fits but for something deep inside, that is the thing to name.
  const inner = issue.code === "invalid_union" ? issue.errors.flat().find((error) => error.path.length > 1) : undefined;
  if (inner) return explain({ ...inner, path: [...path, ...inner.path] }, schema);
  return [{ path, text: `must be ${describeAllowed(node)}, but it is ${describeValue(issue.input)}.` }];
}

/** The full path of a key that is spelt rightly but stands outside its section. */
function findElsewhere(schema: SchemaNode, key: string, known: readonly string[]): string | undefined {
  if (!known.includes("terrain")) return undefined;
  const section = known.find((name) => Object.hasOwn(childSchema(schema, name)?.properties ?? {}, key));
  return section && `${section}.${key}`;
}

function formatPath(path: JsonPath): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step.slice(0, 60)}`));
  return steps.join("").slice(1) || "The level";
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
