import { SkerryError } from "../core/errors.js";
import { length2 } from "../core/maths.js";
import type { Actor } from "./actor.js";
import type { Assignment, AssignmentStages } from "./actor-type.js";
import { BUILT_IN_VARIABLES, FIELD_VARIABLES } from "./grammar/variable-names.js";
import { LIMITS } from "./limits.js";
import type { SwarmState } from "./state.js";

const [ALTITUDE_SLOT, SLOPE_SLOT, AGE_SLOT, ITERATION_SLOT, INDEX_SLOT] = [
  "altitude",
  "slope",
  "age",
  "iteration",
  "index",
].map((name) => BUILT_IN_VARIABLES.indexOf(name));

/**
 * Fills the array that a rule's expressions read with an actor's values, and returns it.
 * Where a rule makes several actors of one type at once, `index` says which of them this is.
 */
export function readVariables({ variables, terrain, iteration }: SwarmState, actor: Actor, index = 0): Float64Array {
  const { x, y, z } = actor;
  for (let slot = 0; slot < FIELD_VARIABLES.length; slot++) variables[slot] = actor[FIELD_VARIABLES[slot]];
  variables[ALTITUDE_SLOT] = y - terrain.heightAt(x, z);
  variables[SLOPE_SLOT] = length2(terrain.riseAlong(x, z, 1, 0), terrain.riseAlong(x, z, 0, 1)) / terrain.spacing;
  variables[AGE_SLOT] = iteration - actor.birthIteration;
  variables[ITERATION_SLOT] = iteration;
  variables[INDEX_SLOT] = index;
  variables.set(actor.parameters, BUILT_IN_VARIABLES.length);
  return variables;
}

/** Gives a member of a swarm the values that a rule sets, in stages. A stage reads all its inputs before it writes. */
export function applyAssignments(state: SwarmState, actor: Actor, index: number, stages: AssignmentStages): void {
  for (const stage of stages) {
    const variables = readVariables(state, actor, index);
    for (const assignment of stage) assign(state, actor, variables, assignment);
  }
}

function assign(state: SwarmState, actor: Actor, variables: Float64Array, { slot, value, path }: Assignment): void {
  // Adding 0 turns −0 into the 0 that a save would give back.
  const result = value(variables, state.random) + 0;
  if (!(Math.abs(result) <= LIMITS.value)) {
    const cause = `in iteration ${state.iteration + 1} this comes to ${result}`;
    throw new SkerryError("invalid-grammar", `${path}: ${cause}. Make it a number within ±${LIMITS.value}.`);
  }
  if (slot < FIELD_VARIABLES.length) actor[FIELD_VARIABLES[slot]] = result;
  else if (slot === ALTITUDE_SLOT) actor.y = state.terrain.heightAt(actor.x, actor.z) + result;
  else actor.parameters = actor.parameters.with(slot - BUILT_IN_VARIABLES.length, result);
}
