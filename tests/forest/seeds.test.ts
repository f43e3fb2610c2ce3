import { expect, test } from "vitest";
import { blowSeeds } from "../../src/forest/seeds/blow-seeds.js";
import { clearSpentSeeds } from "../../src/forest/seeds/clear-spent-seeds.js";
import { flySeeds } from "../../src/forest/seeds/fly-seeds.js";
import { landSeeds } from "../../src/forest/seeds/land-seeds.js";
import { dropSeed, releaseSeeds, shedSeed } from "../../src/forest/seeds/release-seeds.js";
import { applyWindToSeedBodies, syncSeedsFromBodies } from "../../src/forest/seeds/seed-bodies.js";
import { steerSeeds } from "../../src/forest/seeds/steer-seeds.js";
import { stepPhysics } from "../../src/physics/step-physics.js";
import { driftPrevailing } from "../../src/wind/drift-prevailing.js";
import { turnZones } from "../../src/wind/turn-zones.js";
import { forestWorld, mean, run, standTree } from "../support/forests.js";

const STILL = { wander: 0, cohesion: 0, avoidance: 0 };

/** Pine whose seeds leave the trunk at one height, with nothing left to chance but what `seeds` adds. */
function plainPine(seeds = {}, steering = STILL) {
  return { name: "pine", seeds: { height: [20, 20], eddy: 0, dropped: 0, fallSpeed: 2, ...seeds }, steering };
}

function withSeeds(count, species, surroundings = {}, settings = {}) {
  const world = forestWorld({ species: [species], ...settings }, surroundings);
  const tree = standTree(world, "pine", 0, 0);
  for (let seed = 0; seed < count; seed++) (species.seeds.dropped ? dropSeed : shedSeed)(world, tree);
  return world;
}

/** Where each seed's flight ended, and whether that was on the ground or the water. */
function flyToTheEnd(world, systems = []) {
  const { Position, Seed } = world.components;
  const ends = [];
  const note = () => {
    for (const seed of world.forest.landed)
      ends.push({
        x: Position.x[seed],
        z: Position.z[seed],
        age: Seed.age[seed],
        isDown: Position.y[seed] <= Seed.floor[seed],
      });
  };
  while (world.forest.seeds.length > 0)
    run(world, [blowSeeds, ...systems, flySeeds, landSeeds, note, clearSpentSeeds], world.clock.delta);
  return ends;
}

test("a tree sheds a seed every 0.7 s from the age of 10, on any heading and between the heights given", () => {
  const species = plainPine({ fromAge: 10, every: 0.7, height: [10, 30], launch: 4 });
  const world = forestWorld({ species: [species], yearsPerMinute: 60, maxSeeds: 1000 });
  const { Position, Velocity } = world.components;
  standTree(world, "pine", 0, 0, { age: 9 });
  run(world, [releaseSeeds], 5);
  expect(world.forest.seeds).toHaveLength(0);
  world.forest.year = 1;
  run(world, [releaseSeeds], 280);
  const { seeds } = world.forest;
  const heights = seeds.map((seed) => Position.y[seed] - 5);
  expect([seeds.length, Math.floor(Math.min(...heights)), Math.ceil(Math.max(...heights))]).toEqual([400, 10, 30]);
  for (const seed of seeds) expect(Math.hypot(Velocity.x[seed], Velocity.z[seed])).toBeCloseTo(4, 5);
  expect(
    Math.hypot(mean(seeds.map((seed) => Velocity.x[seed])), mean(seeds.map((seed) => Velocity.z[seed]))),
  ).toBeLessThan(0.5);
});

test("no more than maxSeeds are in the air, and the trees share the free places equally", () => {
  const world = forestWorld(
    { species: [plainPine({ every: 0.7 })], yearsPerMinute: 60, maxSeeds: 17 },
    { wind: { speed: 0 } },
  );
  const shed = Array.from({ length: 30 }, (_, index) => standTree(world, "pine", 5 * index, 0)).map(() => 0);
  const count = ({ forest, components: { Position } }) => {
    for (const seed of forest.landed) shed[Position.x[seed] / 5]++;
    expect(forest.seeds.length).toBeLessThanOrEqual(17);
  };
  run(world, [flySeeds, landSeeds, count, releaseSeeds, clearSpentSeeds], 120);
  expect([Math.min(...shed), Math.max(...shed)]).toEqual([6, 7]);
});

test.each([undefined, 3])("with a drag of %s, a seed settles at its fall speed and travels with the wind", (drag) => {
  const world = withSeeds(1, plainPine({ drag, eddy: 2 }));
  run(world, [blowSeeds, flySeeds], 6);
  const { Velocity, Seed } = world.components;
  const [seed] = world.forest.seeds;
  expect([Velocity.x[seed], Velocity.y[seed]]).toEqual([
    expect.closeTo(6 + Seed.eddyX[seed], 4),
    expect.closeTo(-2, 4),
  ]);
});

test.each([1 / 60, 0.5, 2.5, 20])("in steps of %f s, a seed lands wind ÷ fall speed × height away", (delta) => {
  const world = withSeeds(1, plainPine());
  world.clock.delta = delta;
  expect(flyToTheEnd(world)).toMatchObject([{ x: expect.closeTo(60, 3), z: expect.closeTo(0, 6), isDown: true }]);
});

test.each([-9.81, -1.6])(
  "under a host's gravity of %f, a seed takes the same path, within 1 cm, as a cannon-es body and in the batch",
  (gravity) => {
    const wind = { gusts: 0.8, shear: 1, hills: 1, woods: 1, zones: { minSpeed: 1, maxSpeed: 3 } };
    const heightAt = (x, z) => 10 + 8 * Math.sin(x / 40) * Math.cos(z / 30);
    const species = plainPine({ height: [30, 40], eddy: 5, launch: 3 }, { wander: 0.6, cohesion: 0, avoidance: 2 });
    const [bodies, batch] = [20, 0].map((seedBodies) => {
      const world = withSeeds(20, species, { wind, heightAt }, { seedBodies });
      world.physics.gravity.y = gravity;
      const systems = [
        driftPrevailing,
        turnZones,
        blowSeeds,
        steerSeeds,
        applyWindToSeedBodies,
        stepPhysics,
        syncSeedsFromBodies,
      ];
      run(world, [...systems, flySeeds, landSeeds], 8);
      expect(world.physics.bodies).toHaveLength(seedBodies);
      return world.forest.seeds.flatMap((seed) => Object.values(world.components.Position).map((axis) => axis[seed]));
    });
    expect(bodies).toEqual(batch.map((metres) => expect.closeTo(metres, 2)));
  },
);

test("a hill stops a seed, a pond takes it at its surface, and it is lost off the map or after 45 s", () => {
  const endOf = (species, surroundings) => flyToTheEnd(withSeeds(1, species, surroundings))[0];
  // It sinks 1 in 3 from 25 m, and the hill rises 1 in 1 from 5 m at x = 20.
  expect(endOf(plainPine(), { heightAt: (x) => 5 + Math.max(0, x - 20) }).x).toBeCloseTo(30, 1);
  expect(endOf(plainPine(), { heightAt: (x) => (x > 20 ? -30 : 5) }).x).toBeCloseTo(75, 1);
  expect(endOf(plainPine(), { size: 50 })).toMatchObject({ x: expect.closeTo(25.6, -0.1), isDown: false });
  expect(endOf(plainPine({ fallSpeed: 0.1 }), { wind: { speed: 0 } })).toMatchObject({
    age: expect.closeTo(45, 1),
    isDown: false,
  });
});

test("nine in ten dropped seeds lie within their radius, whatever the wind", () => {
  const ends = flyToTheEnd(withSeeds(4000, plainPine({ dropped: 1, dropRadius: 7 }), { wind: { speed: 30 } }));
  expect(mean(ends.map(({ x, z }) => Number(Math.hypot(x, z) < 7)))).toBeCloseTo(0.9, 1.6);
  expect(Math.abs(mean(ends.map(({ x }) => x)))).toBeLessThan(0.2);
});

test("wandering spreads seeds, and cohesion draws them together", () => {
  const spreadWith = (steering) => {
    const ends = flyToTheEnd(withSeeds(60, plainPine({}, { ...STILL, topSpeed: 10, sight: 30, ...steering })), [
      steerSeeds,
    ]);
    const middle = mean(ends.map(({ z }) => z));
    return Math.sqrt(mean(ends.map(({ z }) => (z - middle) ** 2)));
  };
  expect(spreadWith({})).toBeCloseTo(0, 6);
  expect(spreadWith({ wander: 0.6 })).toBeGreaterThan(2);
  expect(spreadWith({ wander: 0.6, cohesion: 1 })).toBeLessThan(spreadWith({ wander: 0.6 }) / 3);
});

test("a seed goes round a crown that is in its way, and over one that is not", () => {
  const missOf = (fullHeight) => {
    const world = withSeeds(1, plainPine({}, { ...STILL, topSpeed: 5, avoidance: 3 }));
    standTree(world, "pine", 24, 0, { fullHeight });
    const [seed] = world.forest.seeds;
    while (world.components.Position.x[seed] < 24) run(world, [blowSeeds, steerSeeds, flySeeds], 1 / 60);
    return Math.abs(world.components.Position.z[seed]);
  };
  expect(missOf(8)).toBeCloseTo(0, 6);
  expect(missOf(19)).toBeGreaterThan(0.6);
});

test("mother trees drop the cones of all the others", () => {
  const species = plainPine({ every: 0.5, dropped: 1, dropRadius: 0, mothers: 0.1 });
  const world = forestWorld({ species: [species], yearsPerMinute: 60, maxSeeds: 10_000 });
  for (let index = 0; index < 1000; index++) standTree(world, "pine", index / 10, 0);
  run(world, [releaseSeeds], 2);
  const mothers = new Set(world.forest.seeds.map((seed) => world.components.Position.x[seed]));
  expect(Math.abs(mothers.size - 100)).toBeLessThan(25);
  expect(Math.abs(world.forest.seeds.length - 40 * mothers.size)).toBeLessThanOrEqual(10);
});
