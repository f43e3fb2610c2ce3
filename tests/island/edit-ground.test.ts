import { Body, RaycastResult, Sphere, Vec3 } from "cannon-es";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { squareAround } from "../../src/core/geometry.js";
import { refusal, scatter, smallIsland } from "../support/islands.js";

const within = (things, { x, z }, radius) => things.filter((thing) => Math.hypot(thing.x - x, thing.z - z) < radius);
const wooded = (island) =>
  island
    .trees()
    .reduce((best, tree, _, all) => (within(all, tree, 8).length > within(all, best, 8).length ? tree : best));

/** A plateau at 10 m with a round hollow, 6 m deep, that fills. */
function withLake() {
  const lattice = [0, 1, 2, 3, 4].map((j) => [0, 1, 2, 3, 4].map((i) => (i === 2 && j === 2 ? 4 : 10)));
  const terrain = {
    size: 128,
    diamondSquare: { lattice, roughness: 0 },
    erosion: { hydraulic: 0, thermal: 0 },
    streams: { enabled: false },
  };
  return smallIsland({ terrain });
}

test("raise and lower move the centre by the amount, ease to nothing at the radius, and undo each other", async () => {
  const island = await smallIsland();
  const heights = () => [0, 5, 10, 11].map((x) => island.heightAt(x, 4));
  const before = heights();
  island.raise({ x: 0, z: 4, radius: 10, amount: 6 });
  expect(heights().map((height, at) => height - before[at])).toEqual(
    [6, 3, 0, 0].map((rise) => expect.closeTo(rise, 4)),
  );
  island.lower({ x: 0, z: 4, radius: 10, amount: 6 });
  expect(heights()).toEqual(before.map((height) => expect.closeTo(height, 4)));
});

test("flatten makes all within its radius exactly level", async () => {
  const island = await smallIsland();
  island.flatten({ x: 3.4, z: -8.2, radius: 9, height: 12.5 });
  const disc = within(scatter(squareAround(3.4, -8.2, 9), 500), { x: 3.4, z: -8.2 }, 9);
  expect(new Set(disc.map(({ x, z }) => island.heightAt(x, z)))).toEqual(new Set([12.5]));
});

test("colliders follow, and only those that the edit touches are made again", async () => {
  const island = await smallIsland({ forest: { founders: 0 } });
  const cast = (x, z) => {
    const hit = new RaycastResult();
    island.physics.raycastClosest(new Vec3(x, 200, z), new Vec3(x, -50, z), {}, hit);
    return hit;
  };
  const [touched, untouched] = [cast(1.3, 2.1).shape, cast(41.3, 2.1).shape];
  const ball = new Body({ mass: 1, shape: new Sphere(0.5), position: new Vec3(0, island.heightAt(0, 0) + 0.5, 0) });
  island.physics.addBody(ball);
  const walker = island.addWalker({ x: 2, z: -2 });
  island.flatten({ x: 0, z: 0, radius: 6, height: 50 });
  expect(cast(1.3, 2.1).shape).not.toBe(touched);
  expect(cast(41.3, 2.1).shape).toBe(untouched);
  expect(cast(1.3, 2.1).hitPointWorld.y).toBeCloseTo(50, 4);
  island.advance(1);
  expect([ball.position.y, walker.position.y]).toEqual([expect.closeTo(50.5, 1), 50]);
});

test("a pad loses its trees and grows no more", async () => {
  const island = await smallIsland({ forest: { yearsPerMinute: 120 } });
  const { x, z } = wooded(island);
  expect(within(island.trees(), { x, z }, 8).length).toBeGreaterThan(5);
  const height = island.buildPad({ x, z, width: 16, depth: 16, heading: 0.5 });
  island.advance(20);
  expect([within(island.trees(), { x, z }, 8), island.heightAt(x + 5, z), island.biomeAt(x, z)]).toEqual([
    [],
    height,
    "pad",
  ]);
  expect((await refusal(() => island.plant("pine", { x, z }))).code).toBe("no-habitat");
});

test("after any edits, trees stand on dry ground, animals are in their element, and no grass is under water", async () => {
  const across = fc.integer({ min: -100, max: 100 });
  const edit = fc.record({
    method: fc.constantFrom("raise", "lower", "flatten"),
    x: across,
    z: across,
    radius: fc.integer({ min: 2, max: 45 }),
    amount: fc.nat(25),
  });
  await fc.assert(
    fc.asyncProperty(fc.nat(1e6), fc.array(edit, { minLength: 3, maxLength: 8 }), async (seed, edits) => {
      const island = await smallIsland({ seed, forest: { age: 60 } });
      for (const { method, ...options } of edits) {
        island[method](options);
        island.advance(0.2);
      }
      expect(island.trees().filter(({ x, y, z }) => y !== island.heightAt(x, z) || island.waterAt(x, z) > 0)).toEqual(
        [],
      );
      const isMisplaced = ({ species, x, y, z }) => {
        const [above, depth] = [y - island.heightAt(x, z), island.waterAt(x, z)];
        return { goat: Math.abs(above) > 1e-3 || depth > 0, fish: above < 0 || above > depth, gull: above < depth }[
          species
        ];
      };
      expect(island.animals().filter(isMisplaced)).toEqual([]);
      expect(
        scatter(island.bounds, 5000).filter(
          ({ x, z }) => ["sea", "lake", "stream"].includes(island.biomeAt(x, z)) !== island.waterAt(x, z) > 0,
        ),
      ).toEqual([]);
    }),
    { numRuns: 15 },
  );
});

test("a lake spreads into a pit dug at its edge, keeps its level round a new islet, and drains through a breach", async () => {
  const island = await withLake();
  const surface = (x, z) => island.heightAt(x, z) + island.waterAt(x, z);
  const level = surface(0, 0);
  let shore = 0;
  while (island.waterAt(shore, 0) > 0) shore++;
  island.lower({ x: shore + 1, z: 0, radius: 5, amount: 3 });
  island.raise({ x: -6, z: 0, radius: 4, amount: 9 });
  expect([surface(shore + 1, 0), surface(4, 0), island.waterAt(-6, 0)]).toEqual([
    expect.closeTo(level, 4),
    expect.closeTo(level, 4),
    0,
  ]);
  for (let z = 12; z <= 64; z += 2)
    island.flatten({ x: 0, z, radius: 2, height: Math.min(7, island.heightAt(0, z + 4)), blend: 0 });
  expect(surface(0, 0)).toBeLessThan(7);
  expect(island.biomeAt(0, 0)).toBe("lake");
});

let shared;
beforeAll(async () => {
  shared = await smallIsland();
});

test("a site is as level, as dry and as far from water as was asked, and the nearest such", () => {
  const options = { radius: 3, maxSlope: 25, biomes: ["meadow", "forest"], minWaterDistance: 8, maxWaterDistance: 25 };
  const [west, east] = [-100, 100].map((x) => shared.findSite({ ...options, near: { x, z: 0 } }));
  expect(west.x).toBeLessThan(east.x);
  for (const site of [west, east, shared.findSite(options)]) {
    const around = scatter(squareAround(site.x, site.z, 27), 12_000);
    const toWater = Math.min(
      ...around.filter(({ x, z }) => shared.waterAt(x, z) > 0).map(({ x, z }) => Math.hypot(x - site.x, z - site.z)),
    );
    expect(options.biomes).toContain(site.biome);
    expect(site.y).toBe(shared.heightAt(site.x, site.z));
    expect(Math.abs(toWater - site.waterDistance)).toBeLessThan(1.5);
    expect(site.waterDistance).toBeGreaterThanOrEqual(8);
    expect(site.waterDistance).toBeLessThanOrEqual(25);
    expect(Math.min(...within(around, site, 3).map(({ x, z }) => shared.normalAt(x, z).y))).toBeGreaterThan(
      Math.cos((25 * Math.PI) / 180),
    );
  }
  expect([shared.findSite({ biomes: ["desert"] }), shared.findSite({ near: { x: 900, z: 0 }, within: 50 })]).toEqual([
    null,
    null,
  ]);
});

test.each([
  [
    (it) => it.raise({ x: 0, z: 0, radius: 0.2, amount: 1 }),
    "raise: radius must be a number from 1 to 1024, but it is 0.2.",
  ],
  [(it) => it.lower({ x: 0, z: 0, radius: 5 }), "lower: amount must be a number from 0 to 1000, but it is undefined."],
  [(it) => it.flatten({ x: 500, z: 0, radius: 5 }), "flatten: (500, 0) is outside island.bounds"],
  [
    (it) => it.buildPad({ x: 0, z: 0, width: 5 }),
    "buildPad: depth must be a number from 0.5 to 2000 (m), but it is missing.",
  ],
  [(it) => it.flatten({ x: 0, z: 0, radius: 5, heigth: 1 }), 'Did you mean "height"?'],
  [(it) => it.findSite({ within: 10 }), "Give both"],
  [(it) => it.findSite({ biomes: ["medow"] }), 'Did you mean "meadow"?'],
  [(it) => it.plant("pyne", { x: 0, z: 0 }), 'There is no tree called "pyne". Did you mean "pine"?'],
])("bad edit %# is refused by name and changes nothing", async (misuse, message) => {
  const before = shared.checksum();
  expect((await refusal(() => misuse(shared))).message).toContain(message);
  expect(shared.checksum()).toBe(before);
});

test("a new pad leaves its neighbour level, and no site is offered on either", async () => {
  const island = await smallIsland();
  const first = island.buildPad({ x: 0, z: 0, width: 8, depth: 8 });
  const second = island.buildPad({ x: 12, z: 0, width: 8, depth: 8, height: first - 5 });
  expect([island.heightAt(4, 0), island.heightAt(8, 0), island.biomeAt(4, 0)]).toEqual([first, second, "pad"]);
  expect((await refusal(() => island.buildPad({ x: -9, z: 0, width: 8, depth: 8, height: 1 }))).message).toContain(
    "touches a pad",
  );
  expect(island.buildPad({ x: -9, z: 0, width: 8, depth: 8 })).toBe(first);
  expect(island.findSite({ near: { x: 0, z: 0 } }).biome).not.toBe("pad");
  expect(island.findSite({ near: { x: 0, z: 0 }, biomes: ["pad"] })).toMatchObject({ x: 0, z: 0 });
});

test("the start moves when it is dug away", async () => {
  const island = await smallIsland();
  island.lower({ ...island.start, radius: 20, amount: 20 });
  const { x, y, z } = island.start;
  expect([island.waterAt(x, z), island.heightAt(x, z)]).toEqual([0, y]);
});
