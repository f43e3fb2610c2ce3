import { SkerryError } from "../core/errors.js";

/** 7 and "7" are the same seed, and so is a word however its accents were typed. */
export function seedOf(method: string, seed: string | number = "skerry"): string {
  if (typeof seed === "string" || Number.isFinite(seed)) return String(seed).normalize("NFC");
  throw new SkerryError("invalid-argument", `${method}: seed must be text or a number.`);
}
