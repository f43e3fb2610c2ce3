import { type Clock, type IndexRange, rangeForStep } from "../../core/world.js";

/** A seed moves in every step, but takes stock of the wind, its neighbours and the ground only this often. */
const TURN_SECONDS = 0.2;

export function stepsPerTurn({ delta }: Clock): number {
  return Math.max(1, Math.round(TURN_SECONDS / delta));
}

export function seedsInTurn(clock: Clock, count: number): IndexRange {
  return rangeForStep(clock, count, stepsPerTurn(clock));
}
