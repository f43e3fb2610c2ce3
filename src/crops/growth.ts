import type { Field } from "./settings.js";

/** A plant's progress some seconds after sowing: below 0 before it, 1 at a full green ear, and 2 once ripe. */
export function growthAfter({ growSeconds, ripenSeconds }: Field, seconds: number): number {
  return seconds < growSeconds ? seconds / growSeconds : Math.min(2, 1 + (seconds - growSeconds) / ripenSeconds);
}

export function growthOfField(field: Field, now: number): number {
  return field.sownAt === undefined ? 2 : growthAfter(field, now - field.sownAt);
}
