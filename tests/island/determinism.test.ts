import { Body, Sphere, Vec3 } from "cannon-es";
import { expect, test } from "vitest";
import { smallIsland } from "../support/islands.js";

// A fast forest clock, so that seeds, births and deaths all count.
const lively = { forest: { yearsPerMinute: 20, age: 80 } };

async function checksumAfter(seconds, framesPerSecond, eachFrame = () => {}) {
  const island = await smallIsland(lively);
  Object.assign(island.addWalker().input, { x: 0.6, z: -0.8 });
  for (let frame = 0; frame < seconds * framesPerSecond; frame++) {
    eachFrame(island, frame);
    island.update(1 / framesPerSecond);
  }
  expect(island.time).toBeCloseTo(seconds, 9);
  return island.checksum();
}

test("the checksum after 60 s is the same at 30 and at 144 frames a second", async () => {
  expect(await checksumAfter(60, 144)).toBe(await checksumAfter(60, 30));
});

test("where the camera goes, and what rays a host casts, make no difference", async () => {
  let focus;
  const watched = await checksumAfter(10, 60, (island, frame) => {
    focus ??= island.addFocus({ x: 0, z: 0 });
    focus.moveTo(100 * Math.sin(frame / 20), 20, 100 * Math.cos(frame / 31));
    island.physics.raycastAny(new Vec3(focus.x, 200, focus.z), new Vec3(focus.x, -50, focus.z));
  });
  expect(watched).toBe(await checksumAfter(10, 60));
});

test("two islands in one process do not affect each other", async () => {
  const dropBall = (island) => {
    const { x, y, z } = island.start;
    island.physics.addBody(new Body({ mass: 1, shape: new Sphere(0.4), position: new Vec3(x, y + 3, z) }));
  };
  const alone = await smallIsland(lively);
  dropBall(alone);
  alone.advance(5);

  const [island, other] = await Promise.all([smallIsland(lively), smallIsland({ ...lively, seed: "other" })]);
  dropBall(other);
  dropBall(island);
  for (let second = 0; second < 5; second++) {
    other.spawn("gull", { x: 0, z: 0, count: 3 });
    other.advance(1);
    island.advance(1);
  }
  other.dispose();
  expect(island.checksum()).toBe(alone.checksum());
});

test("the checksum follows the seed, the time and the inputs", async () => {
  const [island, twin, other] = await Promise.all([7, "7", 8].map((seed) => smallIsland({ seed })));
  expect(twin.checksum()).toBe(island.checksum());
  const seen = [island.checksum(), other.checksum()];
  island.advance(1 / 60);
  twin.spawn("gull", { x: 0, z: 0, count: 1 });
  expect(new Set([...seen, island.checksum(), twin.checksum()]).size).toBe(4);
});
