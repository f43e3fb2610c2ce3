import { expect, test } from "vitest";
import { listAnimals } from "../../src/fauna/list-animals.js";
import { removeAnimal, spawnAnimals } from "../../src/fauna/spawn.js";
import { groundFrom } from "../support/surroundings.js";
import { meadow, run, shallows, worldOn } from "./test-island.js";

const HERE = { x: 0, z: 0 };

test("a spawn gives stable ids, and a natural group unless a count is given", () => {
  const world = worldOn(meadow);
  expect(spawnAnimals(world, "goat", HERE)).toEqual([1, 2, 3, 4, 5, 6]);
  removeAnimal(world, world.fauna.animals[5]);
  expect(spawnAnimals(world, "goat", { x: 50, z: 60, count: 1 })).toEqual([7]);
  expect(listAnimals(world).at(-1)).toEqual({ id: 7, species: "goat", x: 50, y: 10, z: 60 });
});

test("fish asked for on a beach go into the water nearby", () => {
  const world = worldOn(groundFrom((x) => 0.2 * x));
  spawnAnimals(world, "fish", { x: 10, z: 0 });
  expect(listAnimals(world).filter(({ x, y }) => x <= -4 && y < 0 && y > 0.2 * x)).toHaveLength(24);
});

test.each([
  [
    "gaot",
    HERE,
    "unknown-species",
    'There is no animal called "gaot". Did you mean "goat"? The animals are gull, fish, goat.',
  ],
  ["goat", HERE, "no-habitat", "There is no dry ground gentle enough for goats within 25 m. Try another place."],
  ["fish", { ...HERE, count: 0 }, "invalid-argument", "count must be a whole number from 1 to 10000, but it is 0"],
  ["fish", { ...HERE, count: 1.5 }, "invalid-argument", "but it is 1.5"],
  ["fish", { x: Number.NaN, z: 0 }, "invalid-argument", "x must be"],
])("a refused spawn of %s at %o says why and changes nothing", (species, options, code, message) => {
  const [refused, untouched] = [worldOn(shallows), worldOn(shallows)];
  expect(() => spawnAnimals(refused, species, options)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
  for (const world of [refused, untouched]) {
    spawnAnimals(world, "fish", HERE);
    run(world, 0.5);
  }
  expect(listAnimals(refused)).toEqual(listAnimals(untouched));
});

test("a crowd on one spot is many groups, which spread out", () => {
  const world = worldOn(shallows);
  const ids = spawnAnimals(world, "fish", { ...HERE, count: 5000 });
  expect(new Set(ids).size).toBe(5000);
  const sizes = new Map();
  for (const fish of world.fauna.animals)
    sizes.set(world.components.Mind.leader[fish], (sizes.get(world.components.Mind.leader[fish]) ?? 0) + 1);
  expect(sizes.size).toBeGreaterThan(150);
  expect(Math.max(...sizes.values())).toBeLessThanOrEqual(72);
  run(world, 3);
  expect(new Set(listAnimals(world).map(({ x, z }) => `${Math.round(x)} ${Math.round(z)}`)).size).toBeGreaterThan(1000);
});

test("a full island refuses one more", () => {
  const world = worldOn(meadow);
  for (let flock = 0; flock < 3; flock++) spawnAnimals(world, "gull", { ...HERE, count: 10_000 });
  expect(() => spawnAnimals(world, "gull", { ...HERE, count: 1 })).toThrow("at most 30000 animals");
  expect(world.fauna.animals).toHaveLength(30_000);
});
