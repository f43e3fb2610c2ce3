import { SkerryError } from "../core/errors.js";
import { seedText } from "../core/random.js";

/** Returns the seed as text. `method` is the name of the caller, for the error message. */
export function checkSeed(method: string, seed: string | number = "skerry"): string {
  if (typeof seed === "string" || Number.isFinite(seed)) return seedText(seed);
  throw new SkerryError("invalid-argument", `${method}: seed must be text or a number.`);
}
