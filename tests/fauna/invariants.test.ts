import { addEntity, removeEntity } from "bitecs";
import { expect, test } from "vitest";
import { STEP } from "../../src/core/world.js";
import { listAnimals } from "../../src/fauna/list-animals.js";
import { removeAnimal, spawnAnimals } from "../../src/fauna/spawn.js";
import { groundFrom, steadyAir } from "../support/surroundings.js";
import { forestOn, populate, ruggedIsland, run, worldOn } from "./test-island.js";

/** Runs a world while a visitor chases each animal in turn, and returns every rule that was broken. */
function faultsOver(world, seconds) {
  const { Animal, Velocity } = world.components;
  const { ground, trunks } = world;
  const faults = new Set();
  const start = listAnimals(world);
  const furthest = start.map(() => 0);
  let before = start;
  run(world, seconds, () => {
    const now = listAnimals(world);
    const chased = now[(7 * Math.floor(world.clock.seconds / 6)) % now.length];
    world.visitors[0] = { x: chased.x - 1, y: chased.y, z: chased.z - 1 };
    now.forEach(({ species, x, y, z }, index) => {
      const animal = world.fauna.animals[index];
      const require = (holds, rule) => holds || faults.add(`a ${species} ${rule}`);
      const bed = ground.heightAt(x, z);
      const depth = ground.waterAt(x, z);
      const last = before[index];
      require(x === last.x + Velocity.x[animal] * STEP && z === last.z + Velocity.z[animal] * STEP, "jumped");
      // A goat follows each bend in the ground.
      require(Math.abs(y - last.y - Velocity.y[animal] * STEP) <
        (species === "goat" ? 0.1 : 1e-6), "jumped up or down");
      require(Number.isFinite(Animal.pitch[animal] + Animal.bank[animal] + Animal.phase[animal]), "has a NaN");
      if (species === "fish") require(y > bed && y < bed + depth, "left the water");
      if (species === "gull") require(y > bed + depth, "crashed");
      if (species === "goat") require(y === bed && depth === 0 && Math.abs(y - last.y) < 0.2, "lost its footing");
      if (species === "goat") trunks.near(x, z, 0.3, () => require(false, "entered a trunk"));
      furthest[index] = Math.max(furthest[index], Math.abs(x - start[index].x), Math.abs(z - start[index].z));
    });
    before = now;
  });
  for (const [index, metres] of furthest.entries())
    if (metres < 1.5) faults.add(`a ${start[index].species} is stuck within ${metres} m of its start`);
  return [...faults];
}

test.each([
  ["calm", 0, 0],
  ["breeze", 7, 0],
  ["gale", 30, 100_000],
])("every animal keeps to its habitat and keeps moving (%s)", (seed, wind, offset) => {
  const ground = ruggedIsland(offset);
  const world = worldOn(ground, { seed, trunks: forestOn(ground), air: steadyAir(wind, 0) });
  populate(world, { gull: 5, fish: 24, goat: 6 });
  spawnAnimals(world, "goat", { x: offset + 87, z: offset + 27, count: 3 });
  spawnAnimals(world, "goat", { x: offset, z: offset - 40, count: 3 });
  spawnAnimals(world, "gull", { x: offset + 45, z: offset, count: 4 });
  spawnAnimals(world, "fish", { x: offset - 50, z: offset + 40, count: 8 });
  expect(faultsOver(world, 75)).toEqual([]);
});

test.each([
  ["goat", 1],
  ["fish", -1],
])("a crowd of %s shut in a few metres stays in and keeps moving", (species, sign) => {
  const world = worldOn(groundFrom((x, z) => sign * (2 - 0.4 * Math.sqrt(x * x + z * z))));
  spawnAnimals(world, species, { x: 0, z: 0, count: 8 });
  expect(faultsOver(world, 60)).toEqual([]);
});

test("the outcome follows the seed, and not the entity numbers", () => {
  const outcome = (seed, recycled) => {
    const world = worldOn(ruggedIsland(), { seed });
    for (const entity of Array.from({ length: recycled }, () => addEntity(world))) removeEntity(world, entity);
    populate(world, { gull: 5, fish: 30, goat: 6 });
    run(world, 3);
    removeAnimal(world, world.fauna.animals[5]);
    run(world, 5);
    return listAnimals(world);
  };
  expect(outcome("a", 100)).toEqual(outcome("a", 0));
  expect(outcome("b", 0)).not.toEqual(outcome("a", 0));
});
