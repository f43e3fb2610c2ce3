import type { Clock } from "../../core/world.js";

/** A seed moves in every step, but takes stock of the wind, its neighbours and the ground only this often. */
const TURN_SECONDS = 0.2;

/** The stretch of a list of seeds whose turn it is, from `first` up to `end`. A stretch reads less memory than every nth would. */
export function seedsInTurn({ step, delta }: Clock, count: number): { first: number; end: number } {
  const turns = Math.max(1, Math.round(TURN_SECONDS / delta));
  const turn = step % turns;
  return { first: Math.floor((count * turn) / turns), end: Math.floor((count * (turn + 1)) / turns) };
}
