import fc from "fast-check";
import { expect, test } from "vitest";
import { age } from "../../src/forest/age.js";
import { listTrees } from "../../src/forest/find-trees.js";
import { germinationChance, sow } from "../../src/forest/germinate.js";
import { grow } from "../../src/forest/grow.js";
import { releaseSeeds } from "../../src/forest/seeds/release-seeds.js";
import { isSnag, killTree } from "../../src/forest/trees.js";
import { forestWorld, run, standTree } from "../support/forests.js";

const chanceOf = (world, name, x, z = 0) =>
  germinationChance(
    world,
    world.forest.species.find((kind) => kind.name === name),
    x,
    z,
  );
const pineWith = (competition) => ({ species: [{ name: "pine", competition }] });

test("a seed inside a dead zone, in water or in an exclusion area never sprouts", () => {
  const exclusions = [{ x: -50, z: 0, radius: 10 }];
  const world = forestWorld({ exclusions }, { heightAt: (x) => (x < 50 ? 5 : -1) });
  standTree(world, "pine", 0, 0, { age: 0 });
  fc.assert(
    fc.property(
      fc.constantFrom(...world.forest.species),
      fc.double({ min: 0, max: 0.999, noNaN: true }),
      fc.nat(359),
      (kind, share, turn) => {
        const at = (x, radius) =>
          germinationChance(world, kind, x + share * radius * Math.cos(turn), share * radius * Math.sin(turn));
        expect([at(0, kind.competition.deadZone), at(70, 20)]).toEqual([0, 0]);
        sow(world, world.forest.species.indexOf(kind), -50 + share * 10 * Math.cos(turn), share * 10 * Math.sin(turn));
        expect(world.forest.trees).toHaveLength(1);
      },
    ),
  );
  expect([chanceOf(world, "pine", 20), chanceOf(world, "pine", -60.01)]).toEqual([1, 1]);
  expect([-59.99, -60.01].map((x) => sow(world, 0, x, 0))).toEqual([false, true]);
});

test("by the study's rule, the chance is the distance to the nearest tree over the range, and 1 beyond it", () => {
  const world = forestWorld(pineWith({ deadZone: 10, range: 30, inhibition: "nearest" }));
  for (const x of [0, -1, -5]) standTree(world, "pine", x, 0);
  expect([9.9, 12, 15, 27, 30.1].map((x) => chanceOf(world, "pine", x))).toEqual([0, 0.4, 0.5, 0.9, 1]);
});

test("summed shade adds up over neighbours, by their size, and the dead cast none", () => {
  // Halfway out, a grown tree casts (1 − 0.5²)² = 0.5625.
  const world = forestWorld(pineWith({ deadZone: 1, range: 10, shadeTolerance: 2 * 0.5625, sharpness: 0.6 }));
  const first = standTree(world, "pine", 5, 0);
  expect(chanceOf(world, "pine", 0)).toBe(1);
  standTree(world, "pine", -5, 0, { fullHeight: 9.5 });
  standTree(world, "pine", 0, 5, { fullHeight: 9.5 });
  expect(chanceOf(world, "pine", 0)).toBeCloseTo(0.5, 5);
  standTree(world, "pine", 0, -5);
  expect(chanceOf(world, "pine", 0)).toBe(0);
  killTree(world, first, "age");
  expect(chanceOf(world, "pine", 0)).toBeCloseTo(0.5, 5);
});

test("spruce sprouts in the shade of birches, where birch does not", () => {
  const world = forestWorld({}, { ground: { moistureAt: () => 0.8 } });
  for (const [x, z] of [
    [3, 0],
    [-3, 0],
    [0, 3],
  ])
    standTree(world, "birch", x, z);
  expect(chanceOf(world, "birch", 0)).toBe(0);
  expect(chanceOf(world, "spruce", 0)).toBeGreaterThan(0.5);
});

test.each([
  ["dry ground", { moistureAt: () => 0.15 }, "juniper pine"],
  ["wet ground", { moistureAt: () => 0.9 }, "birch spruce"],
  ["wet ground with thin soil", { moistureAt: () => 0.9, soilAt: () => 0.15 }, "birch"],
  ["the tree line", { moistureAt: () => 0.6, altitudeAt: () => 0.8 }, "birch"],
  ["the summit", { moistureAt: () => 0.4, altitudeAt: () => 1 }, "juniper"],
  ["a cliff", { slopeAt: () => 1.2 }, ""],
  ["bare rock", { soilAt: () => 0 }, ""],
])("%s suits only the species that are made for it", (_place, ground, expected) => {
  const world = forestWorld({}, { ground });
  expect(["birch", "juniper", "pine", "spruce"].filter((name) => chanceOf(world, name, 0) > 0).join(" ")).toBe(
    expected,
  );
});

test("a tree grows to its full height, dies on time, stands dead for a while, and falls", () => {
  const world = forestWorld({ yearsPerMinute: 60 });
  const tree = standTree(world, "pine", 0, 0, { age: 0, yearsLeft: 100, fullHeight: 20 });
  run(world, [grow, age], 30);
  expect(listTrees(world)[0].height).toBeCloseTo(14.9, 0);
  run(world, [grow, age], 69);
  expect([listTrees(world)[0].height, world.forest.growing]).toEqual([20, []]);
  run(world, [grow, age], 2);
  expect([listTrees(world), isSnag(world, tree)]).toEqual([[], true]);
  run(world, [grow, age], 6);
  expect([world.forest.trees, world.forest.grid.search(0, 0, 5)]).toEqual([[], 0]);
});

test("where crowns collide the smaller tree dies, whichever of them grew, unless it bears the overlap", () => {
  const survivors = (crownOverlap, apart) => {
    const world = forestWorld({ ...pineWith({ crownOverlap }), yearsPerMinute: 600 });
    standTree(world, "pine", 0, 0, { fullHeight: 10 });
    standTree(world, "pine", apart, 0, { age: 0, fullHeight: 20 });
    run(world, [grow, age], 7);
    return listTrees(world).map(({ id }) => id);
  };
  // Full grown, their crowns reach 1.7 and 3.4 m.
  expect([survivors(0, 5.2), survivors(0, 5), survivors(0, 2), survivors(0.7, 2), survivors(1, 0.1)]).toEqual([
    [1, 2],
    [2],
    [1],
    [1, 2],
    [1, 2],
  ]);
});

test("a step does not visit the trees to which nothing happens", () => {
  const world = forestWorld({ maxSeeds: 0 });
  for (let index = 0; index < 5000; index++) standTree(world, "pine", index % 100, index / 100);
  const { Tree, Position } = world.components;
  let reads = 0;
  for (const component of [Tree, Position]) {
    for (const field of Object.keys(component))
      component[field] = new Proxy(component[field], { get: (values, key) => ++reads && values[key] });
  }
  run(world, [releaseSeeds, grow, age], 10);
  expect(reads).toBe(0);
  expect(listTrees(world)).toHaveLength(5000);
  expect(reads).toBeGreaterThan(5000);
});
