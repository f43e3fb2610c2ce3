import { clamp } from "../core/maths.js";
import type { EnergySettings } from "./grammar/agent-schema.js";
import { LIMITS } from "./limits.js";

/** What each of `count` offspring gets from a parent that has `energy`, and that lives on if it `persists`. */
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
      return clampEnergy(energy * offspring.factor);
    case "share":
      return clampEnergy((energy - offspring.loss) / (count + Number(persists)));
    case "capped":
      return clampEnergy(Math.min(offspring.amount, (energy - offspring.loss) / count));
  }
}

/** What a parent that lives on keeps of its `energy`, after making `count` offspring. */
export function persistingEnergy(settings: EnergySettings, energy: number, count: number): number {
  const { offspring, persist } = settings;
  const shared = energy - ("loss" in offspring && count > 0 ? offspring.loss : 0);
  switch (persist.mode) {
    case "constant":
      return clampEnergy(energy - persist.amount);
    case "each":
      return clampEnergy(energy - count * persist.amount);
    case "share":
      return clampEnergy(shared / (count + 1));
    case "remainder":
      return clampEnergy(shared - count * offspringEnergy(settings, energy, count, true));
  }
}

export function energyAfterMoving({ move }: EnergySettings, energy: number, distance: number): number {
  return clampEnergy(energy - (move.mode === "constant" ? move.amount : move.factor * distance));
}

/** Energy would otherwise grow to infinity. Adding 0 turns −0 into the 0 that a save would give back. */
function clampEnergy(energy: number): number {
  return clamp(energy, -LIMITS.value, LIMITS.value) + 0;
}
