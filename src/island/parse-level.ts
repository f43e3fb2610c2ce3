import { SkerryError } from "../core/errors.js";
import { JSON_FILE } from "../core/settings.js";
import { asBytes } from "../core/typed-arrays.js";
import { checkSettings } from "../formats/check-settings.js";
import { parseSettings } from "../formats/parse-settings.js";
import { LEVEL_VERSION, type Level, levelSchema } from "./level.js";

const LEVEL_FORMAT = { noun: "level", schema: levelSchema, version: LEVEL_VERSION, code: "invalid-level" } as const;

/** Reads a level file. It may have comments and trailing commas, and be in UTF-8 or UTF-16. */
export function parseLevel(source: string | Uint8Array | ArrayBuffer): Level {
  const input = typeof source === "string" ? source : asBytes(source);
  if (input === undefined) {
    const remedy = "A level that is already an object can go straight to createIsland.";
    throw new SkerryError("invalid-argument", `parseLevel takes the text or the bytes of a file. ${remedy}`);
  }
  if (typeof input === "string" && input.length < 1000 && !input.includes("{") && JSON_FILE.test(input)) {
    const remedy = `Read or fetch ${input} first, and give what is in it.`;
    throw new SkerryError(
      "invalid-argument",
      `parseLevel takes the text or the bytes of a file, not its name. ${remedy}`,
    );
  }
  return parseSettings(LEVEL_FORMAT, input);
}

export function checkLevel(value: unknown): Level {
  if (typeof value === "string" || asBytes(value)) {
    const remedy = 'Give an object, such as { seed: "skagen" }, or read a level file with parseLevel first.';
    throw new SkerryError("invalid-level", `The level must be an object, but it is text or bytes. ${remedy}`);
  }
  return checkSettings(LEVEL_FORMAT, value);
}
