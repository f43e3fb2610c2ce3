import { Body, Box, DistanceConstraint, Sphere, Vec3 } from "cannon-es";
import { beforeAll, expect, test } from "vitest";
import { loadIsland } from "../../src/index.js";
import { addAeroplane } from "../../src/physics/aeroplane.js";
import { addWalker } from "../../src/physics/walker.js";
import { smallIsland } from "../support/islands.js";
import { run, worldOn } from "./worlds.js";

const BAD_VALUES = [Number.NaN, Infinity, -Infinity, 1e300, -1e40, undefined];
let save;

beforeAll(async () => {
  const island = await smallIsland({ terrain: { size: 96, spacing: 1.5 }, forest: { seedBodies: 5 } });
  Object.assign(island.addWalker().input, { x: 0.3, z: -0.4 });
  island.addAeroplane().input.roll = 0.5;
  island.physics.gravity.y = -7;
  while (island.physics.bodies.length < 2) island.advance(0.25);
  save = island.save();
});

/** Writes to a path such as "walker.body.velocity.x". */
function write(island, path, value) {
  const [[walker], [aeroplane]] = [island.walkers(), island.aeroplanes()];
  const { gravity, bodies } = island.physics;
  const keys = path.split(".");
  const seed = bodies.find((body) => body !== walker.body);
  const owner = keys.slice(0, -1).reduce((object, key) => object[key], { walker, aeroplane, gravity, seed });
  owner[keys.at(-1)] = value;
  return () => owner[keys.at(-1)];
}

/** Spoils an island, saves it at once and later, and checks that all three go on alike. Returns the checksum. */
async function spoilAndSave(path, value) {
  const island = await loadIsland(save);
  const read = write(island, path, value);
  const atOnce = await loadIsland(island.save());
  expect(read()).toBe(value);
  for (const each of [island, atOnce]) each.advance(0.1);
  const later = await loadIsland(island.save());
  for (const each of [island, atOnce, later]) each.advance(0.1);
  expect([atOnce.checksum(), later.checksum()], `${value}`).toEqual([island.checksum(), island.checksum()]);
  return island.checksum();
}

test.each([
  "walker.position.x",
  "walker.position.y",
  "walker.previousPosition.z",
  "walker.body.velocity.y",
  "walker.body.velocity.z",
  "walker.body.force.x",
  "walker.body.torque.x",
  "walker.body.angularVelocity.y",
  "walker.body.quaternion.w",
  "aeroplane.position.z",
  "aeroplane.previousPosition.y",
  "aeroplane.heading",
  "aeroplane.pitch",
  "aeroplane.bank",
  "aeroplane.speed",
  "gravity.x",
  "gravity.y",
])("a bad value in %s is undone, in the island and in its save", async (path) => {
  const untouched = await loadIsland(save);
  untouched.advance(0.2);
  for (const value of BAD_VALUES) expect(await spoilAndSave(path, value), `${value}`).toBe(untouched.checksum());
});

test.each([
  "walker.input.x",
  "walker.input.y",
  "walker.input.sprint",
  "walker.input.jump",
  "aeroplane.input.pitch",
  "aeroplane.input.roll",
  "aeroplane.input.throttle",
  "seed.position.y",
  "seed.velocity.x",
  "seed.force.z",
])("with a bad value in %s, a save loads and goes on as the island does", async (path) => {
  for (const value of BAD_VALUES) await spoilAndSave(path, value);
});

test("an input of NaN counts as 0, and an infinite one as full", () => {
  const world = worldOn(() => 10);
  const walkers = [Number.NaN, -Infinity].map((x, index) => {
    const walker = addWalker(world, { x: 0, y: 10, z: 20 * index });
    Object.assign(walker.input, { x, z: 1 });
    return walker;
  });
  run(world, 1);
  expect(walkers.flatMap(({ body: { velocity } }) => [velocity.x, velocity.z])).toEqual(
    [0, 4, -4, 0].map((speed) => expect.closeTo(speed, 9)),
  );
});

test.each(["position", "velocity", "force", "torque", "angularVelocity", "quaternion"])(
  "a host's body with a bad %s leaves a walker and a ball that it touches alone",
  (field) => {
    for (const value of BAD_VALUES) {
      const world = worldOn(() => 10);
      const walker = addWalker(world, { x: 2, y: 10, z: 2 });
      const ball = new Body({ mass: 1, shape: new Sphere(0.5), position: new Vec3(3.5, 10.5, 2) });
      const crate = new Body({ mass: 1, shape: new Box(new Vec3(0.6, 0.6, 0.6)), position: new Vec3(2.7, 10.5, 2) });
      for (const body of [ball, crate]) world.physics.addBody(body);
      crate[field].y = value;
      run(world, 1 / 60);
      expect(walker.position.toArray(), `${value}`).toEqual([2, 10, 2]);
      expect(ball.position.toArray(), `${value}`).toEqual([3.5, 10.5, 2].map((each) => expect.closeTo(each, 2)));
    }
  },
);

test("a walker tied to a body of NaN stays where it is, and neither it nor the ground is spoilt", () => {
  const world = worldOn(() => 10, { trunks: [{ x: 2.5, y: 10, z: 2, radius: 0.2, height: 9 }] });
  const walker = addWalker(world, { x: 2, y: 10, z: 2 });
  const kite = new Body({ mass: 1, shape: new Sphere(0.5), position: new Vec3(2, 15, 2) });
  const line = new DistanceConstraint(walker.body, kite);
  world.physics.addBody(kite);
  world.physics.addConstraint(line);
  kite.velocity.x = Number.NaN;
  run(world, 0.5);
  expect(walker.position.toArray()).toEqual([2, 10, 2]);
  world.physics.removeConstraint(line);
  Object.assign(walker.input, { x: 0.2, z: 1 });
  run(world, 1);
  expect(walker.position.z).toBeGreaterThan(5);
});

test("a body of absurd size gets no colliders", () => {
  const world = worldOn(() => 10);
  world.physics.addBody(new Body({ mass: 1, shape: new Sphere(1e6) }));
  run(world, 0.1);
  expect(world.staticColliders.size).toBe(0);
});

test("a walker and an aeroplane stop at the edge of the coordinates, and can come back", () => {
  const world = worldOn(() => 10);
  const walker = addWalker(world, { x: 1e7 - 1, y: 10, z: 0 });
  const aeroplane = addAeroplane(world, { x: 0, y: 99, z: 1e7 - 1 }, 0);
  walker.input.x = 1;
  run(world, 1);
  expect(Math.max(walker.position.x, aeroplane.position.z)).toBeLessThanOrEqual(1e7);
  [walker.input.x, aeroplane.input.roll] = [-1, 1];
  run(world, 5);
  expect(Math.max(walker.position.x, aeroplane.position.z)).toBeLessThan(1e7 - 10);
});
