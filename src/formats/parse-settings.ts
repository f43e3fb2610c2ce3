import type * as z from "zod/mini";
import { SkerryError } from "../core/errors.js";
import { checkSettings, type SettingsFormat } from "./check-settings.js";
import { type JsonDocument, parseJson } from "./json.js";

const MAX_BYTES = 4 * 1024 * 1024;

/** Parses and validates a JSON settings file. It may have comments and trailing commas, and be UTF-8 or UTF-16. */
export function parseSettings<Schema extends z.ZodMiniType>(
  format: SettingsFormat<Schema>,
  input: string | Uint8Array,
): z.output<Schema> {
  const { value, locate } = readJson(format, input);
  return checkSettings(format, value, locate);
}

/** Parses a JSON settings file without validating it. Errors call the file `noun`, and carry `code`. */
export function readJson(
  { noun, code }: Pick<SettingsFormat<z.ZodMiniType>, "noun" | "code">,
  input: string | Uint8Array,
): JsonDocument {
  if (input.length > MAX_BYTES)
    throw new SkerryError("limit-exceeded", `The ${noun} is larger than the limit of 4 MB. Is it the right file?`);
  return parseJson(input, `The ${noun}`, code);
}
