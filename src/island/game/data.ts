import { SkerryError } from "../../core/errors.js";

const MAX_CHARACTERS = 16_000_000;
const MAX_DEPTH = 100;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  // Not compared with `Object.prototype`, since another frame has its own.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The game's data as JSON. It refuses what would not come back the same, where `JSON.stringify` would drop or change it. */
export function stringifyData(data: Record<string, unknown>): string {
  let valuesLeft = MAX_CHARACTERS / 2;
  const tooLarge = (): SkerryError =>
    new SkerryError("limit-exceeded", `save: island.data is over the limit of ${MAX_CHARACTERS} characters of JSON.`);

  function check(value: unknown, path: string, depth: number): void {
    const refuse = (cause: string): never => {
      const remedy = "Keep to objects, lists, text, finite numbers, true, false and null.";
      throw new SkerryError("invalid-argument", `save: ${path.slice(0, 120)} ${cause}. ${remedy}`);
    };
    if (valuesLeft-- < 0) throw tooLarge();
    if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return;
    if (depth > MAX_DEPTH) refuse(`holds itself, or is nested more than ${MAX_DEPTH} deep`);
    if (Array.isArray(value)) for (const [index, item] of value.entries()) check(item, `${path}[${index}]`, depth + 1);
    else if (isPlainObject(value)) {
      for (const [key, item] of Object.entries(value)) if (item !== undefined) check(item, `${path}.${key}`, depth + 1);
    } else
      refuse(
        `is ${typeof value === "number" || value === undefined ? value : `a ${Object(value).constructor?.name}`}, which is not JSON`,
      );
  }

  check(data, "island.data", 0);
  const json = JSON.stringify(data);
  if (json.length > MAX_CHARACTERS) throw tooLarge();
  return json;
}
