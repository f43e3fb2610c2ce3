import type * as z from "zod/mini";
import { atPlace } from "../../core/errors.js";
import type { SettingsFormat } from "../../formats/check-settings.js";
import { parseSettings } from "../../formats/parse-settings.js";

/**
 * Parses a tree's or an animal's species file. `place` starts each error message. This is loaded on demand, so that a
 * game whose level names no file ships no parser.
 */
export function parseSpecies<Schema extends z.ZodMiniType>(
  format: SettingsFormat<Schema>,
  bytes: Uint8Array,
  place: string,
): z.output<Schema> {
  return atPlace(place, () => parseSettings(format, bytes));
}
