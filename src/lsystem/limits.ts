import { SkerryError } from "../core/errors.js";
import type { Written } from "./grammar.js";

/** What a grammar may ask for. Each is checked before the memory or time is spent. */
export const LIMITS = {
  /** Characters of grammar text. */
  text: 100_000,
  steps: 1000,
  parametersPerSymbol: 16,
  /** Symbols in one word. */
  symbols: 10_000_000,
  /** Parameters in one word. */
  parameters: 10_000_000,
  /** Symbols read and written, and terms of rules worked out, over all the steps of a derivation. */
  work: 100_000_000,
  /** Segments, shapes and polygon corners in one skeleton. */
  parts: 2_000_000,
} as const;

/** Blames the rule that does most to make the word grow. */
export function refuseGrowth(step: number, { place }: Written, limit: "symbols" | "parameters" | "work"): never {
  const amount = `${LIMITS[limit].toLocaleString("en")} ${limit === "work" ? "operations" : limit}`;
  throw new SkerryError("limit-exceeded", `${place}: Step ${step} passes the limit of ${amount}. Use fewer steps.`);
}
