import { Body, Box, Vec3 } from "cannon-es";
import { expect, test } from "vitest";
import { loadIsland } from "../../src/index.js";
import { addAeroplane } from "../../src/physics/aeroplane.js";
import { addWalker } from "../../src/physics/walker.js";
import { refusal, scatter, smallIsland } from "../support/islands.js";
import { run, worldOn } from "./worlds.js";

const flat = () => worldOn(() => 10);
const square = (half) => ({ minX: -half, maxX: half, minZ: -half, maxZ: half });
const heap = (world, count, half) => scatter(square(half), count).map((at) => addWalker(world, { ...at, y: 10 }));
const apart = (a, b) => a.position.distanceTo(b.position);

test("two walkers block each other, and one pushes a crate", () => {
  const world = flat();
  const [west, east, pusher] = [
    [-2, 0],
    [2, 0],
    [0, 20],
  ].map(([x, z]) => addWalker(world, { x, y: 10, z }));
  const crate = new Body({ mass: 1, shape: new Box(new Vec3(0.6, 0.6, 0.6)), position: new Vec3(2, 10.6, 20) });
  world.physics.addBody(crate);
  [west.input.x, east.input.x, pusher.input.x] = [1, -1, 1];
  run(world, 2);
  expect(east.position.x - west.position.x).toBeCloseTo(0.7, 1);
  expect(crate.position.x).toBeGreaterThan(3);
});

test("a walker can stand on another's head", () => {
  const world = flat();
  addWalker(world, { x: 0, y: 10, z: 0 });
  const upper = addWalker(world, { x: 0, y: 13, z: 0 });
  run(world, 2);
  expect([upper.state, upper.position.y]).toEqual(["standing", expect.closeTo(11.8, 6)]);
});

test.each([
  [200, 0, 0],
  [1000, 0, 0],
  [200, 0.3, 2 * 6 * 200],
  [1000, 0.3, 2 * 6 * 1000],
])("%i walkers within %d m of a spot make at most %i contacts", (count, half, limit) => {
  const world = flat();
  heap(world, count, half);
  run(world, 1 / 60);
  expect(world.physics.contacts.length).toBeLessThanOrEqual(limit);
});

test("a heap of walkers spreads out until none overlaps another", () => {
  const world = flat();
  const walkers = heap(world, 200, 0.5);
  run(world, 5);
  const gaps = walkers.flatMap((a, index) => walkers.slice(0, index).map((b) => apart(a, b)));
  expect(Math.min(...gaps)).toBeGreaterThan(0.65);
});

test.each([-1, 1])("walkers on one spot are all pushed by one who comes from x = %i", (side) => {
  const world = flat();
  const walkers = heap(world, 50, 0);
  const newcomer = addWalker(world, { x: side, y: 10, z: 0 });
  newcomer.input.x = -side;
  run(world, 0.3);
  expect(walkers.filter(({ position }) => position.x === 0)).toHaveLength(0);
});

test("a saved crowd goes on as the unbroken one does", async () => {
  const island = await smallIsland();
  const { x, z } = island.start;
  for (const at of scatter(square(1), 100)) island.addWalker({ x: x + at.x, z: z + at.z }).input.x = -at.x;
  island.advance(0.1);
  const loaded = await loadIsland(island.save());
  for (const each of [island, loaded]) each.advance(1);
  expect(loaded.checksum()).toBe(island.checksum());
});

test.each([
  ["walkers", (world) => addWalker(world, { x: 0, y: 10, z: 0 })],
  ["aeroplanes", (world) => addAeroplane(world, { x: 0, y: 50, z: 0 }, 0)],
])("more than 1,000 %s are refused, until one is removed", async (noun, add) => {
  const world = flat();
  const [first] = Array.from({ length: 1000 }, () => add(world));
  const error = await refusal(() => add(world));
  expect([error.code, error.message]).toEqual(["limit-exceeded", expect.stringContaining(`1000 ${noun}`)]);
  expect(world.visitors).toHaveLength(1000);
  first.remove();
  add(world);
  expect(world[noun]).toHaveLength(1000);
});
