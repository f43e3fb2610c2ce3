import { SkerryError } from "../core/errors.js";
import type { SourceLocation } from "./grammar.js";

/** The limits on an L-system. Each is checked before the memory or time is spent. */
export const LIMITS = {
  /** Characters of grammar text. */
  text: 100_000,
  steps: 1000,
  parametersPerSymbol: 16,
  /** Symbols in one word. */
  symbols: 10_000_000,
  /** Parameters in one word. */
  parameters: 10_000_000,
  /** Operations over all the steps of a derivation: symbols read and written, and terms of expressions evaluated. */
  work: 100_000_000,
  /** Stem segments, sprays of foliage and polygon corners that the turtle draws for one plant. */
  parts: 2_000_000,
} as const;

/** Throws for a derivation that outgrows a limit. The location is that of the rule that adds most to the word. */
export function throwLimitExceeded(
  step: number,
  { place }: SourceLocation,
  limit: "symbols" | "parameters" | "work",
): never {
  const amount = `${LIMITS[limit].toLocaleString("en")} ${limit === "work" ? "operations" : limit}`;
  throw new SkerryError("limit-exceeded", `${place}: Step ${step} passes the limit of ${amount}. Use fewer steps.`);
}
