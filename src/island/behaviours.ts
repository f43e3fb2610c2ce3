import { SkerryError } from "../core/errors.js";
import type { AnimalBehaviour } from "../fauna/custom-behaviour.js";
import type { IslandPlan } from "./plan.js";

/** Throws if an animal species names a custom behaviour that the game has not given. `method` is for the message. */
export function checkBehaviours(
  method: string,
  { fauna }: IslandPlan,
  given?: Readonly<Record<string, AnimalBehaviour>>,
): Map<string, AnimalBehaviour> {
  const behaviours = new Map(Object.entries(given ?? {}));
  for (const { name, behaviours: rules } of fauna) {
    for (const rule of rules) {
      if (rule.kind !== "custom" || typeof behaviours.get(rule.name) === "function") continue;
      const remedy = `Give ${method} that function, as { behaviours: { ${JSON.stringify(rule.name)}: … } }.`;
      throw new SkerryError(
        "invalid-argument",
        `The species "${name}" has the custom behaviour "${rule.name}". ${remedy}`,
      );
    }
  }
  return behaviours;
}
