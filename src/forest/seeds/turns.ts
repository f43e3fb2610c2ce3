import { type Clock, type IndexRange, rangeForStep } from "../../core/world.js";

/** A seed moves in every step, but samples the wind, its neighbours and the ground only this often: in its turn. */
const TURN_SECONDS = 0.2;

export function stepsPerTurn({ delta }: Clock): number {
  return Math.max(1, Math.round(TURN_SECONDS / delta));
}

/** The range of indices, in a list of `count` seeds, whose turn is in this step. */
export function seedsInTurn(clock: Clock, count: number): IndexRange {
  return rangeForStep(clock, count, stepsPerTurn(clock));
}
