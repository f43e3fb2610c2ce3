import type { Field } from "./settings.js";

/** The growth of a ripe plant. */
export const RIPE = 2;

/** A plant's growth some seconds after sowing: below 0 before it, 1 when full-grown but green, and 2 once ripe. */
export function growthAfter({ growSeconds, ripenSeconds }: Field, seconds: number): number {
  return seconds < growSeconds ? seconds / growSeconds : Math.min(RIPE, 1 + (seconds - growSeconds) / ripenSeconds);
}

/** The growth of a wheat field at a time on the island's clock. A field with no sowing time is always ripe. */
export function growthOfField(field: Field, now: number): number {
  return field.sownAt === undefined ? RIPE : growthAfter(field, now - field.sownAt);
}
