import { expect, test } from "vitest";
import { createCoreWorld, extendWorld, tick } from "../../src/core/world.js";
import { age } from "../../src/forest/age.js";
import { flySeeds } from "../../src/forest/fly-seeds.js";
import { germinationChance } from "../../src/forest/germinate.js";
import { grow } from "../../src/forest/grow.js";
import { landSeeds } from "../../src/forest/land-seeds.js";
import { releaseSeeds } from "../../src/forest/release-seeds.js";
import { addSeedBodies, blowSeedBodies, followSeedBodies } from "../../src/forest/seed-bodies.js";
import { forestSettings } from "../../src/forest/settings.js";
import { addTree, isSnag, listTrees } from "../../src/forest/trees.js";
import { addForest } from "../../src/forest/world.js";
import { stepPhysics } from "../../src/physics/step-physics.js";
import { addPhysics } from "../../src/physics/world.js";
import { smallIsland } from "../support/islands.js";
import { groundFrom, steadyAir } from "../support/surroundings.js";

const PINE = 0;
const adult = { species: PINE, x: 0, z: 0, age: 100, yearsLeft: 1000, fullHeight: 20, isSnag: false };

function worldWith(settings, { heightAt = () => 5, air = steadyAir(6, 0) } = {}) {
  const site = extendWorld(createCoreWorld("forest"), {}, { ground: groundFrom(heightAt), air });
  return addSeedBodies(addPhysics(addForest(site, forestSettings.parse(settings)), 1));
}

function run(world, systems, seconds) {
  for (let step = 0; step < seconds * 60; step++) {
    for (const system of systems) system(world);
    tick(world.clock);
  }
}

function shedSeeds(settings, surroundings) {
  const world = worldWith({ yearsPerMinute: 600, ...settings }, surroundings);
  addTree(world, adult, 1);
  run(world, [releaseSeeds], 60);
  return world;
}

test("a seed inside a dead zone, or in water, never sprouts", () => {
  const world = worldWith({}, { heightAt: (x) => (x < 50 ? 5 : -1) });
  const pine = world.forest.species[PINE];
  addTree(world, adult, 1);
  const chanceAt = (x) => germinationChance(world, pine, x, 0);
  expect([chanceAt(0.99 * pine.deadZone), chanceAt(60), chanceAt(20)]).toEqual([0, 0, 1]);
  expect(chanceAt(1.001 * pine.deadZone)).toBeCloseTo(pine.shadeTolerance, 2);
});

test("no more than maxSeeds are in the air", () => {
  expect(shedSeeds({ maxSeeds: 17 }).forest.seeds).toHaveLength(17);
});

test("a seed settles at its fall speed and travels with the wind", () => {
  const world = shedSeeds({ maxSeeds: 1 });
  run(world, [flySeeds], 5);
  const { Velocity, Seed } = world.components;
  const [seed] = world.forest.seeds;
  expect(Velocity.y[seed]).toBeCloseTo(-world.forest.species[PINE].fallSpeed, 4);
  expect(Velocity.x[seed]).toBeCloseTo(6 + Seed.eddyX[seed], 4);
});

test("a seed takes the same path, within 1 cm, as a cannon-es body and in the batch", () => {
  const air = {
    windAt: (x, z, height, out) =>
      Object.assign(out, { x: 5 + 3 * Math.sin(z / 4), y: 0, z: height * Math.cos(x / 9) }),
  };
  const [bodies, batch] = [20, 0].map((seedBodies) => {
    const world = shedSeeds({ maxSeeds: 20, seedBodies }, { air });
    run(world, [blowSeedBodies, stepPhysics, followSeedBodies, flySeeds, landSeeds], 6);
    expect(world.physics.bodies).toHaveLength(seedBodies);
    return world.forest.seeds.flatMap((seed) => Object.values(world.components.Position).map((axis) => axis[seed]));
  });
  expect(bodies).toEqual(batch.map((metres) => expect.closeTo(metres, 2)));
});

test("a tree grows to its full height, dies on time, stands dead for a while, and falls", () => {
  const world = worldWith({ yearsPerMinute: 60 });
  const tree = addTree(world, { ...adult, age: 0, yearsLeft: 100 }, 1);
  run(world, [grow, age], 30);
  expect(listTrees(world)[0].height).toBeCloseTo(14.9, 0);
  run(world, [grow, age], 69);
  expect([listTrees(world)[0].height, world.forest.growing]).toEqual([20, []]);
  run(world, [grow, age], 2);
  expect([listTrees(world), isSnag(world, tree)]).toEqual([[], true]);
  run(world, [grow, age], 6);
  expect([world.forest.trees, world.forest.grid.search(0, 0, 5)]).toEqual([[], 0]);
});

test("the forest comes from seeds: with none in the air, only the founders are there", async () => {
  const [seedless, seeded] = await Promise.all(
    [0, 500].map((maxSeeds) => smallIsland({ forest: { age: 50, maxSeeds } })),
  );
  expect(seedless.trees().length).toBeLessThanOrEqual(26);
  expect(seeded.trees().length).toBeGreaterThan(5 * 26);
});

test("the forest goes on living: trees die and others sprout during play", async () => {
  const island = await smallIsland();
  const ids = () => new Set(island.trees().map(({ id }) => id));
  const before = ids();
  island.yearsPerMinute = 60;
  island.advance(30);
  const after = ids();
  expect([...before].filter((id) => !after.has(id)).length).toBeGreaterThan(20);
  expect([...after].filter((id) => !before.has(id)).length).toBeGreaterThan(20);
  // Those that landed in the last step have given their bodies back.
  expect([island.physics.bodies.length <= 290, island.physics.bodies.length > 270]).toEqual([true, true]);
});
