import { SkerryError } from "../core/errors.js";

/** A walker is a character on foot. */
export const MAX_WALKERS = 1000;
export const MAX_AEROPLANES = 1000;

/** Throws if `list` is full. `method` and `noun` are for the message. */
export function requireRoom(method: string, noun: string, list: readonly unknown[], limit: number): void {
  if (list.length >= limit)
    throw new SkerryError("limit-exceeded", `${method}: an island may have ${limit} ${noun}. Remove one first.`);
}
