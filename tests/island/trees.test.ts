import fc from "fast-check";
import { expect, test } from "vitest";
import { createIsland } from "../../src/index.js";
import { PLAIN } from "../support/forests.js";
import { refusal, smallIsland } from "../support/islands.js";

const EVENTS = ["treeAdded", "treeDied", "treeRemoved"];
const bare = (forest = {}) => createIsland({ ...PLAIN, forest: { founders: 0, maxSeeds: 0, ...forest } });

function record(island) {
  const heard = [];
  for (const name of EVENTS) island.on(name, ({ id, cause }) => heard.push(`${name} ${id} ${cause}`));
  return heard;
}

test("trees are found by circle, rectangle, polygon and path, as a search of them all would find", async () => {
  const island = await smallIsland();
  const all = island.trees();
  const place = fc.integer({ min: -150, max: 150 });
  fc.assert(
    fc.property(place, place, fc.integer({ min: 1, max: 400 }), (x, z, size) => {
      const where = (holds) => all.filter((tree) => holds(tree.x - x, tree.z - z));
      const corners = [
        [x, z],
        [x + size, z],
        [x, z + size],
      ];
      expect(island.trees({ x, z, radius: size })).toEqual(where((u, v) => Math.hypot(u, v) <= size));
      expect(island.trees({ minX: x, maxX: x + size, minZ: z - 9, maxZ: z })).toEqual(
        where((u, v) => u >= 0 && u <= size && v >= -9 && v <= 0),
      );
      expect(island.trees({ polygon: corners })).toEqual(where((u, v) => u > 0 && v > 0 && u + v < size));
      const toLeg = (along, aside) => Math.hypot(Math.max(0, -along, along - size), aside);
      expect(island.trees({ path: [corners[1], corners[0], corners[2]], width: 12 })).toEqual(
        where((u, v) => Math.min(toLeg(u, v), toLeg(v, u)) <= 6),
      );
    }),
    { numRuns: 40 },
  );
});

test("a tree keeps its id through its whole life, and each turn of it is an event", async () => {
  const island = await bare({ lifespan: 10, yearsPerMinute: 600 });
  const heard = record(island);
  const [felled, left] = [0, 30].map((x) => island.plant("pine", { x, z: 0 }));
  expect([island.remove(felled), island.remove(felled)]).toEqual([true, false]);
  expect(heard).toEqual([`treeAdded ${felled} planted`, `treeAdded ${left} planted`, `treeRemoved ${felled} felled`]);
  island.advance(3);
  expect(heard.slice(3)).toEqual([`treeDied ${left} age`, `treeRemoved ${left} decayed`]);
  expect(island.plant("pine", { x: 0, z: 0 })).toBeGreaterThan(left);
});

test("events alone keep a copy of the forest exact, and listening changes nothing", async () => {
  const [island, unheard] = await Promise.all([0, 1].map(() => smallIsland({ forest: { yearsPerMinute: 120 } })));
  const copy = new Map(island.trees().map(({ id, x, z }) => [id, [x, z]]));
  const causes = new Set();
  island.on("treeAdded", ({ id, x, z, cause }) => copy.set(id, [x, z]) && causes.add(cause));
  for (const name of EVENTS.slice(1)) island.on(name, ({ id, cause }) => [copy.delete(id), causes.add(cause)]);
  for (const each of [island, unheard]) {
    each.advance(15);
    each.lower({ ...each.trees()[0], radius: 20, amount: 60 });
    each.advance(15);
  }
  expect([...copy]).toEqual(island.trees().map(({ id, x, z }) => [id, [x, z]]));
  expect([...causes].sort()).toEqual(["age", "crowding", "decayed", "felled", "sprouted"]);
  expect(island.checksum()).toBe(unheard.checksum());
});

test("a listener may change the island, stop listening or dispose it", async () => {
  const island = await bare({ lifespan: 5, yearsPerMinute: 600 });
  const heard = record(island);
  const stop = island.on("treeDied", ({ id, x, z }) => {
    island.remove(id);
    island.plant("birch", { x, z });
    stop();
    island.on("treeRemoved", ({ species }) => species === "birch" && island.dispose());
  });
  island.plant("oak", { x: 0, z: 0 });
  island.advance(60);
  expect(heard.join(", ")).toBe(
    "treeAdded 1 planted, treeDied 1 age, treeRemoved 1 felled, treeAdded 2 planted, treeDied 2 age, treeRemoved 2 decayed",
  );
  expect((await refusal(() => island.time)).code).toBe("disposed");
});

test("a listener's error reaches the caller, after the others have heard everything", async () => {
  const island = await bare({ trees: [0, 20].map((x) => ({ species: "pine", x, z: 0 })) });
  island.on("treeRemoved", () => {
    throw new Error("mine");
  });
  const heard = record(island);
  expect(() => island.addExclusion({ x: 0, z: 0, radius: 50 })).toThrow("mine");
  expect([heard.sort(), island.trees()]).toEqual([["treeRemoved 1 felled", "treeRemoved 2 felled"], []]);
});

test("an exclusion added in play fells its trees and stays clear until it is removed", async () => {
  const island = await createIsland({ ...PLAIN, forest: { age: 100, yearsPerMinute: 120 } });
  const road = {
    path: [
      [-100, 0],
      [100, 20],
    ],
    width: 16,
  };
  const [before, all] = [island.trees(road).length, island.trees().length];
  const [exclusion] = [road, { x: 0, z: 90, radius: 20 }].map((area) => island.addExclusion(area));
  expect(before).toBeGreaterThan(30);
  expect(island.trees().length).toBeLessThan(all - before);
  expect((await refusal(() => island.plant("pine", { x: 0, z: 10 }))).message).toContain("in an exclusion area");
  island.advance(15);
  expect(island.trees(road)).toEqual([]);
  exclusion.remove();
  island.advance(15);
  expect(island.trees(road).length).toBeGreaterThan(5);
  expect(island.trees({ x: 0, z: 90, radius: 20 })).toEqual([]);
});

test.each([
  [(island) => island.on("treeDead", () => {}), 'on: there is no event "treeDead". Did you mean "treeDied"?'],
  [(island) => island.on("treeDied"), "on: the listener must be a function."],
  [
    (island) => island.trees({ x: 0, z: 0 }),
    "trees: radius must be a number from 0 to 10000000 (m), but it is missing.",
  ],
  [(island) => island.trees({ x: Number.NaN, z: 0, radius: 1 }), "trees: x must be a number"],
  [
    (island) => island.addExclusion({ minX: 5, maxX: 0, minZ: 0, maxZ: 5 }),
    "addExclusion: the argument must have each min below its max.",
  ],
  [(island) => island.addExclusion(), "addExclusion: the argument must be an object with the keys x, z, radius, or"],
  [(island) => island.setWindDrag({}, 1), "setWindDrag: give a cannon-es body first"],
])("bad call %# is refused by name", async (call, message) => {
  const island = await bare();
  expect((await refusal(() => call(island))).message).toContain(message);
});

test("in a large forest, all components together take under 100 bytes more for each further tree", async () => {
  const bytesWith = async (density) => {
    const placements = [{ method: "rows", density, species: ["juniper"] }];
    const island = await createIsland({ ...PLAIN, forest: { placements, yearsPerMinute: 60, lifespan: 2 } });
    const trees = island.trees().length;
    island.spawn("goat", { x: 0, z: 0, count: 1 });
    // Long enough for seeds to come and go, and for dead trees to give up their entities.
    island.advance(1.5);
    expect(island.world.forest.seeds.length).toBeGreaterThan(0);
    expect(island.trees().length).toBeLessThan(trees);
    const arrays = Object.values(island.components).flatMap(Object.values);
    return { trees, bytes: arrays.reduce((sum, values) => sum + values.byteLength, 0) };
  };
  const [fewer, more] = [await bytesWith(6000), await bytesWith(20_000)];
  expect((more.bytes - fewer.bytes) / (more.trees - fewer.trees)).toBeLessThan(100);
});
