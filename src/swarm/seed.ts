import { SkerryError } from "../core/errors.js";
import { seedText } from "../core/random.js";

export function seedOf(method: string, seed: string | number = "skerry"): string {
  if (typeof seed === "string" || Number.isFinite(seed)) return seedText(seed);
  throw new SkerryError("invalid-argument", `${method}: seed must be text or a number.`);
}
