import { DIVING } from "./activities.js";
import { stepsPerDecisionOf } from "./decision-rate.js";
import type { Population } from "./population.js";
import type { FaunaWorld } from "./world.js";

/**
 * Rebuilds the spatial indexes through which animals find their neighbours, prey and threats. A species' steering
 * decisions are time-sliced over several steps, and its indexes are rebuilt as each cycle begins, or sooner if they are
 * stale.
 */
export function indexAnimals(world: FaunaWorld): void {
  for (const population of world.fauna.populations) {
    if (population.isDirty || world.clock.step % stepsPerDecisionOf(population) === 0)
      indexPopulation(world, population);
  }
}

function indexPopulation(world: FaunaWorld, { species, members, neighbourhood, leaders, threats }: Population): void {
  const { leader, activity } = world.components.Mind;
  const { x, z } = world.components.Position;
  // A species that hunts from the air is a threat only while it dives.
  const isAerialHunter = threats && species.behaviours.some(({ kind }) => kind === "hunt");
  neighbourhood.rebuild(world);
  leaders?.clear();
  threats?.clear();
  for (let index = 0; index < members.length; index++) {
    const animal = members[index];
    if (leader[animal] === animal) leaders?.add(animal, x[animal], z[animal]);
    if (!isAerialHunter || activity[animal] === DIVING) threats?.add(animal, x[animal], z[animal]);
  }
}
