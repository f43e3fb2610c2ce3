import * as z from "zod/mini";
import { MAX_COORDINATE } from "./arguments.js";
import { SkerryError } from "./errors.js";
import { numberBetween } from "./schemas.js";
import type { NumberArray } from "./typed-arrays.js";

// The zod schemas and checks from which each subsystem builds its part of a save.

/** Larger than the API's limit on positions, since bodies can move past that limit by themselves. */
export const MAX_SAVED_METRES = 100 * MAX_COORDINATE;

/** The least and the greatest value allowed. */
export type Range = readonly [min: number, max: number];
export const ANY_NUMBER: Range = [-Infinity, Infinity];

/** NaN is in no range. */
export function isAllInRange(values: NumberArray, [min, max]: Range): boolean {
  for (let index = 0; index < values.length; index++) if (!(values[index] >= min && values[index] <= max)) return false;
  return true;
}

export function savedFloats(range: Range = ANY_NUMBER): z.ZodMiniType<Float32Array> {
  return z.custom<Float32Array>((value) => value instanceof Float32Array && isAllInRange(value, range));
}

export const savedDoubles = z.custom<Float64Array>(
  (value) => value instanceof Float64Array && isAllInRange(value, ANY_NUMBER),
);
export const savedBytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
export const savedIndices = z.custom<Uint32Array>((value) => value instanceof Uint32Array);
export const savedCount = z.int().check(z.gte(0));
export const savedFraction = numberBetween(0, 1);
export const savedMetres = numberBetween(-MAX_SAVED_METRES, MAX_SAVED_METRES);
export const savedVector = z.object({ x: savedMetres, y: savedMetres, z: savedMetres });

/** A save whose checksum is right, but whose parts do not fit together. */
export class InvalidSaveError extends SkerryError {
  /** The part that is wrong, such as "forest.trees.Position.x". */
  readonly part: string;

  constructor(part: string) {
    super("invalid-file", `The save is not one that Skerry wrote: its ${part} cannot be right.`);
    this.part = part;
  }
}

export function checkSave(holds: boolean, part: string): asserts holds {
  if (!holds) throw new InvalidSaveError(part);
}

/** Refuses a save that has something unknown in it, since loading the rest would lose that in silence. */
export function refuseNewerSave(cause: string): never {
  throw new SkerryError("unsupported-file", `The save is from a newer Skerry: ${cause}. Update Skerry to open it.`);
}
