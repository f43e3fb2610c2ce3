import { clamp } from "../core/maths.js";
import type { EnergySettings } from "./grammar/agent-schema.js";
import { LIMITS } from "./limits.js";

/** What each of `count` offspring gets from a parent that has `energy`. */
export function offspringEnergy(
  { offspring }: EnergySettings,
  energy: number,
  count: number,
  persists: boolean,
): number {
  if (count === 0) return 0;
  switch (offspring.mode) {
    case "constant":
      return offspring.amount;
    case "factor":
      return bounded(energy * offspring.factor);
    case "share":
      return bounded((energy - offspring.loss) / (count + Number(persists)));
    case "capped":
      return bounded(Math.min(offspring.amount, (energy - offspring.loss) / count));
  }
}

export function persistingEnergy(settings: EnergySettings, energy: number, count: number): number {
  const { offspring, persist } = settings;
  const shared = energy - ("loss" in offspring && count > 0 ? offspring.loss : 0);
  switch (persist.mode) {
    case "constant":
      return bounded(energy - persist.amount);
    case "each":
      return bounded(energy - count * persist.amount);
    case "share":
      return bounded(shared / (count + 1));
    case "remainder":
      return bounded(shared - count * offspringEnergy(settings, energy, count, true));
  }
}

export function energyAfterMoving({ move }: EnergySettings, energy: number, distance: number): number {
  return bounded(energy - (move.mode === "constant" ? move.amount : move.factor * distance));
}

/** A factor above 1 would otherwise reach infinity. Adding 0 turns −0 into the 0 that a save would give back. */
function bounded(energy: number): number {
  return clamp(energy, -LIMITS.value, LIMITS.value) + 0;
}
