import { SkerryError } from "../core/errors.js";
import { checkSettings } from "../formats/check-settings.js";
import { parseSettings } from "../formats/parse-settings.js";
import { LEVEL_VERSION, type Level, levelSchema } from "./level.js";

const LEVEL_FORMAT = { noun: "level", schema: levelSchema, version: LEVEL_VERSION, code: "invalid-level" } as const;

/** Reads a level file. It may have comments and trailing commas, and be in UTF-8 or UTF-16. */
export function parseLevel(source: string | Uint8Array | ArrayBuffer): Level {
  const input = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    const remedy = "A level that is already an object can go straight to createIsland.";
    throw new SkerryError("invalid-argument", `parseLevel takes the text or the bytes of a file. ${remedy}`);
  }
  return parseSettings(LEVEL_FORMAT, input);
}

export function checkLevel(value: unknown): Level {
  return checkSettings(LEVEL_FORMAT, value);
}
