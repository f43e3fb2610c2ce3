import { Body, Sphere } from "cannon-es";
import { expect, test } from "vitest";
import { createIsland } from "../../src/index.js";
import { PLAIN, STEADY_WIND } from "../support/forests.js";
import { scatter, smallIsland } from "../support/islands.js";

const speedAt = (island, x, z, height) => Math.hypot(island.windAt(x, z, height).x, island.windAt(x, z, height).z);

test("a host's body feels the wind once it has a drag, by the same law as a seed, and not under water", async () => {
  const island = await createIsland({ ...PLAIN, wind: STEADY_WIND, forest: { founders: 0 } });
  const [blown, plain, sunk] = [
    [0, 500],
    [20, 500],
    [500, -2],
  ].map(([z, y]) => {
    const body = new Body({ mass: 3, shape: new Sphere(0.5), linearDamping: 0 });
    body.position.set(0, y, z);
    island.physics.addBody(body);
    return body;
  });
  for (const body of [blown, sunk]) island.setWindDrag(body, 2);
  island.advance(8);
  expect([blown.velocity.x, blown.velocity.y]).toEqual([expect.closeTo(6, 4), expect.closeTo(-9.81 / 2, 4)]);
  expect(plain.position.x).toBe(0);
  expect(Math.abs(sunk.position.x)).toBeLessThan(0.5);
  island.setWindDrag(blown, 0);
  island.advance(1);
  expect(blown.velocity.y).toBeCloseTo(-9.81 * 1.5, 3);
});

test("the island's own woods give shelter, which goes when they are felled", async () => {
  const island = await createIsland({ ...PLAIN, wind: { ...STEADY_WIND, woods: 1 } });
  expect(speedAt(island, 60, 0, 2)).toBeLessThan(3);
  island.addExclusion({ x: 60, z: 0, radius: 40 });
  expect(speedAt(island, 60, 0, 2)).toBeCloseTo(6, 9);
});

test("a hill that is raised in play shelters its lee, whether or not the wind was asked about before", async () => {
  const [asked, unasked] = await Promise.all([0, 1].map(() => smallIsland({ wind: { ...STEADY_WIND, hills: 1 } })));
  const places = scatter({ minX: -300, maxX: 300, minZ: -300, maxZ: 300 }, 400);
  const winds = (island) => places.map(({ x, z }) => island.windAt(x, z));
  winds(asked);
  const before = speedAt(asked, -40, 100, 5);
  for (const island of [asked, unasked]) island.raise({ x: -90, z: 100, radius: 35, amount: 80 });
  expect(speedAt(asked, -40, 100, 5)).toBeLessThan(0.8 * before);
  expect(winds(asked)).toEqual(winds(unasked));
});
