import { SkerryError } from "./errors.js";

// Checks of the public API's arguments. `method` starts the error message.

/** Refuses NaN, infinities and non-numbers, which would otherwise spread silently through the world. */
export function requireFinite(method: string, values: Record<string, unknown>): void {
  for (const name in values) {
    if (!Number.isFinite(values[name])) throwInvalid(method, name, "a finite number", values[name]);
  }
}

export function requireInRange(method: string, name: string, value: number, min: number, max: number): void {
  if (typeof value === "number" && value >= min && value <= max) return;
  throwInvalid(method, name, `a number from ${min} to ${max}`, value);
}

export function requireWhole(method: string, name: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throwInvalid(method, name, `a whole number from ${min} to ${max}`, value);
}

/** Metres from the origin. Far beyond this, a step would be lost to rounding. */
export const MAX_COORDINATE = 1e7;

export function requirePosition(method: string, { x, y = 0, z }: { x: number; y?: number; z: number }): void {
  for (const [axis, value] of Object.entries({ x, y, z }))
    requireInRange(method, axis, value, -MAX_COORDINATE, MAX_COORDINATE);
}

function throwInvalid(method: string, name: string, allowed: string, value: unknown): never {
  const isObject = typeof value === "object" && value !== null;
  const shown = isObject ? "an object" : typeof value === "string" ? JSON.stringify(value) : String(value);
  throw new SkerryError("invalid-argument", `${method}: ${name} must be ${allowed}, but it is ${shown}.`);
}
