import { expect, test } from "vitest";
import { createIsland } from "../../src/index.js";
import { observeAnimals } from "../support/animal-rules.js";
import { PLAIN, STEADY_WIND } from "../support/forests.js";
import { smallIsland } from "../support/islands.js";

test.each(["ash", "beech", "cedar"])(
  "on seed %s, there are fewer saplings where goats graze than in the same run without them",
  async (seed) => {
    const [grazed, ungrazed] = await Promise.all(
      [0, 1].map(() => createIsland({ ...PLAIN, seed, forest: { age: 70, yearsPerMinute: 1, seedBodies: 0 } })),
    );
    for (const [x, z] of [
      [-50, 0],
      [0, 50],
      [50, 0],
      [0, -50],
    ])
      grazed.spawn("goat", { x, z });
    const pasture = [];
    for (let seconds = 0; seconds < 180; seconds += 10) {
      for (const island of [grazed, ungrazed]) island.advance(10);
      if (seconds >= 100) pasture.push(...grazed.animals());
    }
    const isGrazed = ({ x, z }) => pasture.some((goat) => Math.hypot(goat.x - x, goat.z - z) < 6);
    const [withGoats, without] = [grazed, ungrazed].map(
      (island) => island.trees().filter((tree) => tree.height < 2 && isGrazed(tree)).length,
    );
    expect(without).toBeGreaterThan(15);
    expect(withGoats).toBeLessThan(0.6 * without);
  },
);

test("a goat walks to a sapling and eats it, and leaves a tree that is out of its reach", async () => {
  const trees = [
    { species: "birch", x: 4, z: 0, age: 1 },
    { species: "birch", x: -4, z: 0, age: 6 },
  ];
  const still = {
    name: "goat",
    behaviours: [{ kind: "graze", weight: 1, speed: 0.75, notice: 7, every: 4, lasting: 4, reach: 2.2 }],
  };
  const island = await createIsland({
    ...PLAIN,
    forest: { founders: 0, trees, yearsPerMinute: 0 },
    fauna: { ...PLAIN.fauna, species: [still] },
  });
  const watch = island.watchAnimal(island.spawn("goat", { x: 0, z: 0, count: 1 })[0]);
  island.advance(60);
  expect(island.trees().map(({ x }) => x)).toEqual([-4]);
  expect(Math.hypot(watch.read().position.x - 4, watch.read().position.z)).toBeLessThan(1.1);
});

test("goats carry seeds upwind, where no seed flies", async () => {
  const trees = [-6, 0, 6].map((z) => ({ species: "birch", x: 0, z }));
  const species = [{ name: "birch", seeds: { eddy: 0 } }];
  const island = await createIsland({
    ...PLAIN,
    wind: STEADY_WIND,
    forest: { founders: 0, trees, species, yearsPerMinute: 2 },
  });
  island.spawn("goat", { x: 0, z: 0, count: 40 });
  const upwind = [];
  island.on("treeAdded", ({ x, cause, species }) => x < -6 && upwind.push(`${species} ${cause}`));
  island.advance(200);
  expect(new Set(upwind)).toEqual(new Set(["birch carried"]));
});

test("for two minutes on a real island, every animal keeps to its habitat and keeps moving", async () => {
  const { faults, activities } = observeAnimals(
    await smallIsland({ fauna: { counts: { gull: 10, fish: 48, goat: 12 } } }),
    120,
  );
  expect(faults).toEqual([]);
  expect(activities).toEqual(expect.arrayContaining(["fish fleeing", "goat grazing", "gull diving", "gull resting"]));
});
