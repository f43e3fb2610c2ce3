import { Body, RaycastResult, Sphere, Vec3 } from "cannon-es";
import { expect, test } from "vitest";
import { scatter, smallIsland } from "../support/islands.js";

const ball = (radius, x, y, z) => new Body({ mass: 1, shape: new Sphere(radius), position: new Vec3(x, y, z) });

test("a host's ball comes to rest on the ground, and is told that it hit", async () => {
  const island = await smallIsland({ terrain: { size: 64, minHeight: 4, maxHeight: 4 }, forest: { founders: 0 } });
  const body = ball(0.5, 7.3, 8, -2.6);
  let hits = 0;
  body.addEventListener("collide", () => hits++);
  island.physics.addBody(body);
  island.advance(4);
  expect(body.position.y).toBeCloseTo(4.5, 2);
  expect(hits).toBeGreaterThan(0);
});

test("small, fast balls do not tunnel through the ground", async () => {
  const island = await smallIsland();
  const balls = scatter({ minX: -80, maxX: 80, minZ: -80, maxZ: 80 }, 20).map(({ x, z }) => ball(0.1, x, 90, z));
  for (const body of balls) {
    body.velocity.y = -80;
    island.physics.addBody(body);
  }
  island.advance(2);
  for (const { position } of balls) expect(position.y).toBeGreaterThanOrEqual(island.heightAt(position.x, position.z));
});

test("colliders are freed behind a body that travels", async () => {
  const island = await smallIsland();
  const walker = island.addWalker();
  let most = 0;
  for (const { x, z } of scatter(island.bounds, 300)) {
    Object.assign(walker.position, { x, y: island.heightAt(x, z), z });
    island.advance(0.1);
    most = Math.max(most, island.world.staticColliders.size);
  }
  expect(most).toBeLessThan(60);
  walker.remove();
  island.advance(3);
  expect([island.world.staticColliders.size, island.world.visitors]).toEqual([0, []]);
});

test("a cannon-es ray finds the ground exactly on vertices, edges and the borders of tiles", async () => {
  const island = await smallIsland({ forest: { founders: 0 } });
  for (let x = -8; x <= 8; x += 0.5) {
    for (let z = 16; z <= 32; z += 0.5) {
      const hit = new RaycastResult();
      island.physics.raycastClosest(new Vec3(x, 200, z), new Vec3(x, -50, z), {}, hit);
      expect(hit.hitPointWorld.y).toBeCloseTo(island.heightAt(x, z), 4);
    }
  }
});
