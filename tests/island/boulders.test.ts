import { Body, RaycastResult, Sphere, Vec3 } from "cannon-es";
import { beforeAll, expect, test } from "vitest";
import { smallIsland } from "../support/islands.js";

const BARE = { forest: { founders: 0 } };
let island;
let largest;
beforeAll(async () => {
  island = await smallIsland(BARE);
  largest = island
    .boulders()
    .filter(({ y }) => y > 2)
    .toSorted((a, b) => b.radius - a.radius)[0];
});

test("boulders lie partly in the ground, follow the level's density, and leave the start clear", async () => {
  const boulders = island.boulders();
  for (const { x, y, z, radius } of boulders) expect(Math.abs(y - island.heightAt(x, z))).toBeLessThan(0.25 * radius);
  const counts = [];
  for (const density of [0, 2])
    counts.push((await smallIsland({ ...BARE, terrain: { boulders: density } })).boulders().length);
  expect(counts[0]).toBe(0);
  expect(boulders.length).toBeGreaterThan(20);
  expect(counts[1]).toBeGreaterThan(1.5 * boulders.length);
  expect(island.boulders({ ...island.start, radius: 3 })).toEqual([]);
});

test("a ball lands on a boulder, and a ray goes through to the ground", () => {
  const { x, y, z, radius } = largest;
  const ball = new Body({ mass: 1, shape: new Sphere(0.3), position: new Vec3(x, y + radius + 1, z) });
  island.physics.addBody(ball);
  island.advance(0.8);
  expect(ball.position.y).toBeGreaterThan(y + radius);
  island.physics.removeBody(ball);
  const hit = new RaycastResult();
  island.physics.raycastClosest(new Vec3(x, y + 9, z), new Vec3(x, y - 9, z), {}, hit);
  expect(hit.hitPointWorld.y).toBeCloseTo(island.heightAt(x, z), 3);
});

test("an exclusion area and a pad are clear of them", () => {
  const area = { x: largest.x, z: largest.z, radius: 1 };
  const exclusion = island.addExclusion(area);
  expect(island.boulders(area)).toEqual([]);
  exclusion.remove();
  expect(island.boulders(area)).toEqual([largest]);
  island.buildPad({ ...area, width: 8, depth: 8 });
  expect(island.boulders(area)).toEqual([]);
});

test("a site is found beside a boulder, never on it", () => {
  for (const near of island.boulders().filter(({ y }) => y > 2)) {
    const site = island.findSite({ near, radius: 2, maxSlope: 40 });
    const gaps = island.boulders().map(({ x, z, radius }) => Math.hypot(x - site.x, z - site.z) - radius);
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(2);
  }
});
