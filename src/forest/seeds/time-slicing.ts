import { type Clock, type IndexRange, rangeForStep } from "../../core/world.js";

/** Time slicing: a seed moves in every step, but samples the wind, its neighbours and the ground only this often. */
const UPDATE_INTERVAL_SECONDS = 0.2;

export function stepsPerUpdate({ delta }: Clock): number {
  return Math.max(1, Math.round(UPDATE_INTERVAL_SECONDS / delta));
}

/** The range of indices, in a list of `count` seeds, that are updated in this step. */
export function seedsDueForUpdate(clock: Clock, count: number): IndexRange {
  return rangeForStep(clock, count, stepsPerUpdate(clock));
}
