import fc from "fast-check";
import { expect, test } from "vitest";
import { finishTask } from "../../src/core/task.js";
import { generateRegion } from "../../src/terrain/generate-region.js";
import { riseAlongX, riseAlongZ } from "../../src/terrain/heights.js";
import { scatter, smallIsland, terrainOf } from "../support/islands.js";

const archipelago = (terrain = {}) =>
  smallIsland({
    terrain: { endless: true, size: 256, spacing: 2, reach: 200, ...terrain },
    forest: { age: 60, yearsPerMinute: 0 },
  });
const FAR = 390 * 256;
const near = (things, x) =>
  things.filter((thing) => Math.abs(thing.x - x) < 128 && Math.abs(thing.z) < 128).sort((a, b) => a.id - b.id);

function travel(island, focus, x) {
  focus.moveTo(x, 30, 0);
  island.advance(1 / 6);
}

test("neighbouring regions share their border's heights and normals exactly, whichever is made first", async () => {
  const place = fc.integer({ min: -400, max: 400 });
  const design = fc.record({
    source: fc.constantFrom("diamond-square", "perlin"),
    coast: fc.constantFrom({ shape: "none" }, { shape: "none" }, {}),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.nat(1e6),
      design,
      place,
      place,
      fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      async (seed, design, column, row, order) => {
        const { plan } = await terrainOf({ ...design, endless: true, size: 64, reach: 100, height: 40 }, seed);
        const regions = [];
        for (const which of order)
          regions[which] = finishTask(generateRegion(plan, column + (which === 1), row + (which === 2))).heights;
        const line = (heights, vertexAt) =>
          Array.from({ length: 65 }, (_, n) => {
            const [i, j] = vertexAt(n);
            return [
              heights.values[j * 65 + i],
              riseAlongX(heights, j * 65 + i, i, j),
              riseAlongZ(heights, j * 65 + i, i, j),
            ];
          });
        expect(line(regions[0], (n) => [64, n])).toEqual(line(regions[1], (n) => [0, n]));
        expect(line(regions[0], (n) => [n, 64])).toEqual(line(regions[2], (n) => [n, 0]));
      },
    ),
    { numRuns: 40 },
  );
});

test("the ground 100 km away answers the same before it is loaded, and in any order of asking", async () => {
  const [island, other] = await Promise.all([archipelago(), archipelago()]);
  const points = scatter({ minX: FAR - 380, maxX: FAR + 380, minZ: -120, maxZ: 120 }, 300);
  const ask =
    (from) =>
    ({ x, z }) => [from.heightAt(x, z), from.waterAt(x, z), from.biomeAt(x, z)];
  const unloaded = points.map(ask(island));
  travel(other, other.addFocus({ x: 0, z: 0 }), FAR);
  expect(points.toReversed().map(ask(other)).reverse()).toEqual(unloaded);
  expect(unloaded.filter(([height]) => height > 0).length).toBeGreaterThan(10);
});

test("an island has the same trees and animals at every visit, and is freed in between", async () => {
  const island = await archipelago();
  const focus = island.addFocus({ x: 0, z: 0 });
  const visit = () => {
    travel(island, focus, FAR);
    return [near(island.trees(), FAR), near(island.animals(), FAR).map(({ id, species }) => [id, species])];
  };
  const first = visit();
  expect(first[0].length).toBeGreaterThan(20);
  expect(first[1].length).toBeGreaterThan(5);
  travel(island, focus, 5120);
  expect([near(island.trees(), FAR), near(island.animals(), FAR)]).toEqual([[], []]);
  expect(visit()).toEqual(first);
});

test("digging, felling, planting and spawning come back with the region", async () => {
  const island = await archipelago();
  const focus = island.addFocus({ x: 0, z: 0 });
  const { x, z } = island.start;
  const [felled] = island.trees();
  const [caught] = island.animals();
  expect([island.remove(felled.id), island.remove(caught.id), island.remove(felled.id)]).toEqual([true, true, false]);
  island.lower({ x: 10, z: 0, radius: 20, amount: 40 });
  // This one is in open water, across the border between two regions.
  island.raise({ x: 128, z: 100, radius: 25, amount: 36 });
  island.buildPad({ x: -30, z: 20, width: 10, depth: 10 });
  const planted = island.plant("birch", { x, z });
  const goats = island.spawn("goat", { x, z, count: 3 });
  const state = () => ({
    ground: scatter({ minX: -128, maxX: 160, minZ: -128, maxZ: 128 }, 3000).map(({ x, z }) => [
      island.heightAt(x, z),
      island.waterAt(x, z),
      island.biomeAt(x, z),
    ]),
    trees: near(island.trees(), 0).map(({ id, x, y, z }) => [id, x, y, z]),
  });
  const before = state();

  for (const away of [5120, 10_240]) travel(island, focus, away);
  expect([near(island.trees(), 0), near(island.animals(), 0)]).toEqual([[], []]);
  expect(state().ground).toEqual(before.ground);
  travel(island, focus, 0);
  expect(state()).toEqual(before);
  const ids = [...island.trees(), ...island.animals()].map(({ id }) => id);
  expect(goats).toHaveLength(3);
  expect([felled.id, caught.id, planted, ...goats].filter((id) => ids.includes(id))).toEqual([planted, ...goats]);
  expect([new Set(ids).size, island.heightAt(128, 100)]).toEqual([ids.length, 6]);
});

test("over a 20 km flight the counts of regions, chunks and entities stay bounded", async () => {
  const island = await archipelago({ spacing: 4, chunkSize: 16 });
  const { world } = island;
  const focus = island.addFocus({ x: 0, z: 0, maxChunks: 40 });
  const counts = () => [
    world.terrain.regions.inMemory,
    world.streaming.chunks.size,
    world.components.Position.x.length,
    world.forest.expiryQueue.size,
  ];
  const most = [
    [0, 0, 0, 0],
    [0, 0, 0, 0],
  ];
  for (let x = 0; x < 20_000; x += 25) {
    travel(island, focus, x);
    const half = Number(x >= 10_000);
    most[half] = counts().map((count, which) => Math.max(count, most[half][which]));
  }
  for (const [which, count] of most[1].entries()) expect(count).toBeLessThanOrEqual(1.5 * most[0][which]);
  expect(most[1][0]).toBeLessThanOrEqual(12);
  expect(world.regions.changes.size).toBe(0);
  expect(near(island.trees(), 19_968).length).toBeGreaterThan(0);
});

test("the same path of the focus gives the same checksum at any frame rate", async () => {
  const fly = async (framesPerSecond) => {
    const island = await archipelago();
    const focus = island.addFocus({ x: 0, z: 0 });
    for (let second = 0; second < 12; second++) {
      focus.moveTo(60 * second, 20, 0);
      island.heightAt(framesPerSecond * 256, 0);
      for (let frame = 0; frame < framesPerSecond; frame++) island.update(1 / framesPerSecond);
    }
    return island.checksum();
  };
  expect(await fly(144)).toBe(await fly(30));
});

test("100 km from the origin a walker loads its own island, stands still, and creeps at an even pace", async () => {
  const island = await archipelago();
  const site = island.findSite({ near: { x: FAR, z: 0 }, within: 250, radius: 2 });
  island.addExclusion({ x: site.x, z: site.z, radius: 2 });
  const walker = island.addWalker(site);
  island.advance(1);
  const start = walker.position.toArray();
  island.advance(1);
  expect(walker.position.toArray()).toEqual(start.map((metres) => expect.closeTo(metres, 9)));
  expect(near(island.trees(), FAR).length).toBeGreaterThan(0);
  walker.input.x = 0.01;
  island.advance(1);
  expect(walker.position.x - start[0]).toBeCloseTo(0.04, 6);
});

test("what is not loaded can be removed too, and stays away", async () => {
  const island = await archipelago();
  const [native] = island.trees();
  const { x, z } = island.start;
  const ids = [native.id, island.plant("oak", { x, z }), island.spawn("goat", { x, z, count: 2 })[0]];
  const focus = island.addFocus({ x: 5120, z: 0 });
  island.advance(2);
  expect([...ids, ...ids].map((id) => island.remove(id))).toEqual([true, true, true, false, false, false]);
  travel(island, focus, 0);
  expect(
    [...island.trees(), ...island.animals()]
      .filter(({ id }) => ids.includes(id) || id === ids[2] + 1)
      .map(({ id }) => id),
  ).toEqual([ids[2] + 1]);
});

test("an edit that ends just short of a region's border changes only its own side", async () => {
  const island = await archipelago({ size: 19.2, spacing: 0.3, reach: 100, coast: { shape: "none" } });
  const beyond = island.heightAt(9.9, 0);
  for (let cells = 2; cells < 30; cells++) {
    for (const gap of [0.3, 0.45, 0.6])
      island.raise({ x: 9.6 - gap - cells * 0.3, z: 0, radius: cells * 0.3, amount: 0.01 });
  }
  expect(island.heightAt(9.9, 0)).toBe(beyond);
});
