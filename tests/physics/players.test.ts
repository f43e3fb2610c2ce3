import { Body, Box, Vec3 } from "cannon-es";
import fc from "fast-check";
import { expect, test } from "vitest";
import { addAeroplane } from "../../src/physics/aeroplane.js";
import { addWalker } from "../../src/physics/walker.js";
import { scatter, smallIsland } from "../support/islands.js";
import { steadyAir } from "../support/surroundings.js";
import { run, slope, worldOn } from "./worlds.js";

const angle = fc.double({ min: 0, max: 2 * Math.PI, noNaN: true });

test("a walker stands still on a 30° slope, whichever way it faces", () => {
  fc.assert(
    fc.property(angle, (bearing) => {
      const ground = slope(30, bearing);
      const world = worldOn(ground);
      const walker = addWalker(world, { x: 3.3, y: ground(3.3, -7.6), z: -7.6 });
      run(world, 5);
      expect([walker.state, ...walker.position.toArray()]).toEqual(["standing", 3.3, ground(3.3, -7.6), -7.6]);
    }),
    { numRuns: 12 },
  );
});

test("a walker goes 4 m a second, sprints at 8, and keeps to the ground downhill", () => {
  for (const [sprint, speed] of [
    [false, 4],
    [true, 8],
  ]) {
    const world = worldOn(slope(-35));
    const walker = addWalker(world, { x: 0, y: 100, z: 0 });
    Object.assign(walker.input, { x: 3, sprint });
    run(world, 1);
    const from = walker.position.x;
    run(world, 2, () => expect(walker.state).toBe("standing"));
    expect(walker.position.x - from).toBeCloseTo(2 * speed, 6);
  }
});

test("a walker cannot climb a 60° slope, and slides down it", () => {
  const world = worldOn(slope(60));
  const walker = addWalker(world, { x: 0, y: 100, z: 0 });
  walker.input.x = 1;
  run(world, 2);
  expect(walker.position.x).toBeLessThan(-2);
});

test("a jump rises about 1.25 m and lands again", () => {
  const world = worldOn(() => 10);
  const walker = addWalker(world, { x: 0, y: 10, z: 0 });
  run(world, 0.1);
  walker.input.jump = true;
  let highest = 0;
  run(world, 1.5, () => {
    highest = Math.max(highest, walker.position.y - 10);
  });
  expect([highest, walker.state, walker.position.y]).toEqual([expect.closeTo(1.25, 1), "standing", 10]);
});

test("a sprinting walker cannot pass through a trunk, thick or thin, from any side", () => {
  fc.assert(
    fc.property(angle, fc.constantFrom(0.05, 0.25, 0.6), fc.constantFrom(0, 25), (bearing, radius, degrees) => {
      const ground = slope(degrees);
      const world = worldOn(ground, { trunks: [{ x: 0, y: 100, z: 0, radius, height: 12 }] });
      const [x, z] = [4 * Math.sin(bearing), 4 * Math.cos(bearing)];
      const { position, input } = addWalker(world, { x, y: ground(x, z), z });
      let nearest = Infinity;
      run(world, 2, () => {
        const distance = Math.hypot(position.x, position.z);
        nearest = Math.min(nearest, distance);
        Object.assign(input, { x: -position.x / distance, z: -position.z / distance, sprint: true });
      });
      expect(nearest).toBeGreaterThan(radius + 0.2);
      expect(nearest).toBeLessThan(radius + 0.45);
    }),
    { numRuns: 25 },
  );
});

test("a walker floats with its head out of deep water, and can dive to the bed", () => {
  const world = worldOn(() => -6);
  const walker = addWalker(world, { x: 0, y: 5, z: 0 });
  run(world, 10);
  expect([walker.state, walker.position.y]).toEqual(["swimming", expect.closeTo(-1.3, 1)]);
  walker.input.y = -1;
  run(world, 5);
  expect([walker.state, walker.position.y]).toEqual(["swimming", -6]);
});

test("a walker stands on a host's platform", () => {
  const world = worldOn(() => 10);
  world.physics.addBody(new Body({ shape: new Box(new Vec3(3, 0.5, 3)), position: new Vec3(0, 13, 0) }));
  const walker = addWalker(world, { x: 1, y: 16, z: 0.5 });
  run(world, 3);
  expect([walker.state, walker.position.y]).toEqual(["standing", expect.closeTo(13.5, 6)]);
});

test("dropped from 500 m anywhere on an island, a walker never goes through the ground", async () => {
  const island = await smallIsland({ fauna: { counts: { gull: 0, fish: 0, goat: 0 } } });
  const walkers = scatter({ minX: -90, maxX: 90, minZ: -90, maxZ: 90 }, 30).map((at) =>
    island.addWalker({ ...at, y: 500 }),
  );
  let deepest = 0;
  for (let step = 0; step < 16 * 60; step++) {
    island.advance(1 / 60);
    for (const { position } of walkers)
      deepest = Math.min(deepest, position.y - island.heightAt(position.x, position.z));
  }
  expect(deepest).toBe(0);
  for (const {
    position: { x, y, z },
  } of walkers)
    expect(y - island.heightAt(x, z) - island.waterAt(x, z)).toBeLessThan(1);
});

test("an aeroplane cruises at 30 m a second, and drifts with the wind", () => {
  const world = worldOn(() => 0, { air: steadyAir(5, 0) });
  const aeroplane = addAeroplane(world, { x: 0, y: 100, z: 0 }, 0);
  run(world, 2);
  expect({ ...aeroplane.position }).toEqual({ x: expect.closeTo(10, 6), y: 100, z: expect.closeTo(60, 6) });
});

test("an aeroplane banks into a turn, and climbs over a hill that it hits", () => {
  const hill = (_x, z) => Math.max(0, Math.min(60, z - 30));
  const world = worldOn(hill);
  const aeroplane = addAeroplane(world, { x: 0, y: 10, z: 0 }, 0);
  const { position } = aeroplane;
  run(world, 12, () => expect(position.y).toBeGreaterThan(hill(position.x, position.z) + 1));
  expect(position.z).toBeGreaterThan(150);
  expect(aeroplane.speed).toBeGreaterThan(25);
  aeroplane.input.roll = 1;
  run(world, 2);
  expect(aeroplane.bank).toBeGreaterThan(0.8);
  expect(aeroplane.heading).toBeGreaterThan(0.8);
});

test("a walker steps over a low boulder and is stopped by a high one", () => {
  const world = worldOn(() => 5, {
    boulders: [
      { x: 0, y: 4.9, z: 4, radius: 0.5 },
      { x: 0, y: 5.4, z: 12, radius: 2 },
    ],
  });
  const walker = addWalker(world, { x: 0, y: 5, z: 0 });
  walker.input.z = 1;
  let highest = 0;
  run(world, 5, () => {
    if (walker.position.z < 6) highest = Math.max(highest, walker.position.y);
  });
  expect(highest).toBeCloseTo(5.4, 1);
  expect(walker.position.z).toBeGreaterThan(9);
  expect(walker.position.z).toBeLessThan(10);
});
