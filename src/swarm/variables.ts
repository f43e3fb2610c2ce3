import { SkerryError } from "../core/errors.js";
import type { Expression } from "../core/expression.js";
import { length2 } from "../core/maths.js";
import type { Actor } from "./actor.js";
import { LIMITS } from "./limits.js";
import type { SwarmState } from "./state.js";

const FIELDS = ["x", "y", "z", "vx", "vy", "vz", "energy"] as const;
export const READ_ONLY = ["slope", "age", "iteration", "index"];
const BUILT_IN = [...FIELDS, "altitude", ...READ_ONLY];
const ALTITUDE = FIELDS.length;

export interface Assignment {
  /** Its place in `variablesOf`. */
  readonly slot: number;
  readonly value: Expression;
  /** Its path in the grammar. */
  readonly place: string;
}

/** The names that a rule's expressions may use. */
export function variablesOf(parameters: Readonly<Record<string, number>>): string[] {
  return [...BUILT_IN, ...Object.keys(parameters)];
}

/** Fills the state's variables from an actor. `index` tells apart those that one part of a word makes. */
export function readVariables({ variables, terrain, iteration }: SwarmState, actor: Actor, index = 0): Float64Array {
  const { x, y, z } = actor;
  for (let slot = 0; slot < FIELDS.length; slot++) variables[slot] = actor[FIELDS[slot]];
  variables[ALTITUDE] = y - terrain.heightAt(x, z);
  variables[ALTITUDE + 1] = length2(terrain.riseAlong(x, z, 1, 0), terrain.riseAlong(x, z, 0, 1)) / terrain.spacing;
  variables[ALTITUDE + 2] = iteration - actor.born;
  variables[ALTITUDE + 3] = iteration;
  variables[ALTITUDE + 4] = index;
  variables.set(actor.parameters, BUILT_IN.length);
  return variables;
}

export function assign(state: SwarmState, actor: Actor, index: number, { slot, value, place }: Assignment): void {
  // Adding 0 turns −0 into the 0 that a save would give back.
  const result = value(readVariables(state, actor, index), state.random) + 0;
  if (!(Math.abs(result) <= LIMITS.value)) {
    const cause = `in iteration ${state.iteration + 1} this comes to ${result}`;
    throw new SkerryError("invalid-grammar", `${place}: ${cause}. Make it a number within ±${LIMITS.value}.`);
  }
  if (slot < FIELDS.length) actor[FIELDS[slot]] = result;
  else if (slot === ALTITUDE) actor.y = state.terrain.heightAt(actor.x, actor.z) + result;
  else actor.parameters = actor.parameters.with(slot - BUILT_IN.length, result);
}
