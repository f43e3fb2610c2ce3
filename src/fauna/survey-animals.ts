import { DIVING } from "./activities.js";
import type { Kind } from "./kind.js";
import { stepsPerThoughtOf } from "./media/gaits.js";
import type { FaunaWorld } from "./world.js";

/** At the start of each species' round of thoughts, notes where its animals are. */
export function surveyAnimals(world: FaunaWorld): void {
  for (const kind of world.fauna.kinds) {
    if (kind.isDisturbed || world.clock.step % stepsPerThoughtOf(kind) === 0) survey(world, kind);
  }
}

function survey(world: FaunaWorld, { species, members, neighbourhood, leaders, threats }: Kind): void {
  const { leader, activity } = world.components.Mind;
  const { x, z } = world.components.Position;
  // A hunter from the air frightens only as it strikes.
  const strikes = threats && species.behaviours.some(({ kind }) => kind === "hunt");
  neighbourhood.survey(world);
  leaders?.clear();
  threats?.clear();
  for (let rank = 0; rank < members.length; rank++) {
    const animal = members[rank];
    if (leader[animal] === animal) leaders?.add(animal, x[animal], z[animal]);
    if (!strikes || activity[animal] === DIVING) threats?.add(animal, x[animal], z[animal]);
  }
}
