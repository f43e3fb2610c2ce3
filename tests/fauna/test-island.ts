import { randomAt } from "../../src/core/hash.js";
import { createRandom } from "../../src/core/random.js";
import { createCoreWorld, tick } from "../../src/core/world.js";
import { planPopulation } from "../../src/fauna/habitats/plan-population.js";
import { indexAnimals } from "../../src/fauna/index-animals.js";
import { moveAnimals } from "../../src/fauna/move-animals.js";
import { faunaSettings } from "../../src/fauna/settings.js";
import { spawnAnimals } from "../../src/fauna/spawn.js";
import { planFauna } from "../../src/fauna/species/plan.js";
import { steerAnimals } from "../../src/fauna/steer-animals.js";
import { addFauna } from "../../src/fauna/world.js";
import { bouldersFrom, groundFrom, steadyAir, trunksFrom } from "../support/surroundings.js";

export const meadow = groundFrom(() => 10);
export const shallows = groundFrom(() => -5);
export const LAKE = { x: -70, z: 40, radius: 22, level: 14 };

/** A ragged hill with a sheer cliff, a raised lake and a shallow stream, centred on (offset, offset). */
export function ruggedIsland(offset = 0) {
  const fromLake = (x, z) => Math.sqrt((x - LAKE.x) ** 2 + (z - LAKE.z) ** 2) / LAKE.radius;
  const streamDepth = (x, z) => (z < 0 ? Math.max(0, 0.3 - 0.3 * (x - 5 * Math.sin(z / 12)) ** 2) : 0);
  const height = (x, z) => {
    const hill = 42 - 0.28 * Math.sqrt(x * x + z * z) + 5 * Math.sin(x / 13) * Math.cos(z / 17);
    const cliff = x > 50 && x < 90 && Math.abs(z) < 30 ? 30 : 0;
    const lake = fromLake(x, z);
    const bank = Math.min(1, Math.max(0, lake - 1.1));
    const bowl = LAKE.level + 4 * (Math.min(lake, 1.1) ** 2 - 1);
    return Math.max(-30, bowl + (hill - bowl) * bank + cliff - streamDepth(x, z));
  };
  const water = (x, z) => Math.max(streamDepth(x, z), (fromLake(x, z) < 1 ? LAKE.level : 0) - height(x, z));
  return {
    ...groundFrom((x, z) => height(x - offset, z - offset)),
    bounds: { minX: offset - 220, maxX: offset + 220, minZ: offset - 220, maxZ: offset + 220 },
    waterAt: (x, z) => water(x - offset, z - offset),
  };
}

/** One trunk to about every 15 m² of dry land. */
export function forestOn(ground) {
  const cell = 3.9;
  return {
    near(x, z, reach, visit) {
      for (let row = Math.floor((z - reach - 0.3) / cell); row * cell <= z + reach + 0.3; row++) {
        for (let column = Math.floor((x - reach - 0.3) / cell); column * cell <= x + reach + 0.3; column++) {
          const trunkX = (column + randomAt(1, column, row)) * cell;
          const trunkZ = (row + randomAt(2, column, row)) * cell;
          if (Math.sqrt((trunkX - x) ** 2 + (trunkZ - z) ** 2) - 0.3 > reach) continue;
          if (ground.waterAt(trunkX, trunkZ) === 0) visit(trunkX, ground.heightAt(trunkX, trunkZ), trunkZ, 0.3, 15);
        }
      }
    },
  };
}

export const speciesWith = (settings) => planFauna(faunaSettings.parse(settings));

export function worldOn(ground, { seed = "test", air = steadyAir(), trunks = trunksFrom([]), species = [] } = {}) {
  const forage = { findSapling: () => false, eatSapling: () => false, findSeed: () => -1 };
  return addFauna(
    Object.assign(createCoreWorld(seed), {
      ground,
      air,
      trunks,
      boulders: bouldersFrom([]),
      forage,
      fireSensor: { escapeFrom: () => Infinity },
      visitors: [],
    }),
    speciesWith({ species }),
  );
}

export function populate(world, counts) {
  const plan = planPopulation(
    world.ground,
    world.ground.bounds,
    speciesWith({ counts }),
    createRandom(world.seed, "plan"),
  );
  for (const group of plan.groups) spawnAnimals(world, group.species, group);
}

export function run(world, seconds, afterStep = () => {}) {
  for (let step = 0; step < Math.round(seconds * 60); step++) {
    indexAnimals(world);
    steerAnimals(world);
    moveAnimals(world);
    tick(world.clock);
    afterStep();
  }
}
