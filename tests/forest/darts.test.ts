import fc from "fast-check";
import { expect, test } from "vitest";
import { between } from "../../src/core/random.js";
import { finishTask } from "../../src/core/task.js";
import { CircleIndex } from "../../src/forest/placements/circle-index.js";
import { CoverageMask } from "../../src/forest/placements/coverage-mask.js";
import { throwDarts } from "../../src/forest/placements/darts.js";
import { Planter } from "../../src/forest/placements/planter.js";
import { TreeSpacing } from "../../src/forest/placements/tree-spacing.js";
import { recordOf } from "../../src/forest/trees.js";
import { forestWorld, mean, standTree } from "../support/forests.js";

const halves = (max) => fc.integer({ min: -2 * max, max: 2 * max }).map((value) => value / 2);
const circle = fc.tuple(halves(30), halves(30), fc.constantFrom(0, 0.5, 1, 1.5, 2.5, 9, 20));

function plantersOf(world, torus = undefined) {
  const extent = torus ? { minX: 0, maxX: torus.width, minZ: 0, maxZ: torus.depth } : world.ground.bounds;
  const region = { seed: "darts", map: extent, extent };
  return world.forest.settings.placements.map((settings, index) => [
    new Planter(world, settings, index, region),
    settings,
  ]);
}

function throwAll(world, torus = undefined) {
  const spacing = new TreeSpacing(world, torus);
  for (const [planter, settings] of plantersOf(world, torus)) finishTask(throwDarts(planter, settings, spacing));
  return spacing;
}

/** Chooses a tree for every dart, and measures it against every other tree. */
function throwAllByBruteForce(world, torus) {
  const { species, trees } = world.forest;
  const { Position, Tree } = world.components;
  const circles = trees.map((tree) => [Position.x[tree], Position.z[tree], Tree.crownRadius[tree]]);
  const gap = (offset, side) => (side ? offset - side * Math.round(offset / side) : offset);
  for (const [planter, { radius, count = Infinity }] of plantersOf(world, torus)) {
    const { minX, maxX, minZ, maxZ } = planter.bounds;
    const typical = radius ?? mean(planter.speciesIndices.map((at) => species[at].crown * species[at].height));
    const darts = 24 * Math.min(((maxX - minX) * (maxZ - minZ)) / (4 * typical * typical) + 10, 1000 * count);
    for (let dart = 1, planted = 0; dart <= darts && planted < count; dart++) {
      const [x, z] = [between(planter.random, minX, maxX), between(planter.random, minZ, maxZ)];
      if (!planter.canPlantAt(x, z)) continue;
      const tree = planter.chooseTree(x, z);
      const own = radius ?? species[tree.species].crown * tree.fullHeight;
      const overlaps = (other) =>
        gap(other[0] - x, torus?.width) ** 2 + gap(other[1] - z, torus?.depth) ** 2 < (own + other[2]) ** 2;
      if (circles.some(overlaps)) continue;
      planter.plant(tree);
      circles.push([x, z, own]);
      planted++;
    }
  }
}

test("darts plant the very trees that measuring every pair would, whatever came before them", () => {
  const placement = fc.record(
    {
      method: fc.constant("darts"),
      radius: fc.constantFrom(0.8, 1, 3, 12),
      count: fc.nat(200),
      species: fc.subarray(["juniper", "pine", "oak"], { minLength: 1 }),
      area: fc.constant({ x: 10, z: 10, radius: 15 }),
    },
    { requiredKeys: ["method"] },
  );
  const placements = fc.array(placement, { minLength: 1, maxLength: 4 });
  const joined = fc.constantFrom(undefined, { width: 30, depth: 20 });
  fc.assert(
    fc.property(placements, fc.array(circle, { maxLength: 6 }), joined, fc.nat(), (list, standing, torus, seed) => {
      const [fast, slow] = [throwAll, throwAllByBruteForce].map((place) => {
        const world = forestWorld(
          { placements: list, exclusions: [{ x: 0, z: 5, radius: 4 }] },
          { size: 50, seed: String(seed), ground: { soilAt: (x) => (x < -20 ? 0 : x < 5 ? 0.01 : 1) } },
        );
        for (const [x, z, size] of standing)
          standTree(world, "oak", x, z, { fullHeight: size + 1, isSnag: size === 0 });
        place(world, torus);
        return world.forest.trees.map((tree) => recordOf(world, tree));
      });
      expect(fast).toEqual(slow);
    }),
    { numRuns: 60 },
  );
});

test("the index finds an overlap exactly when some circle has one, and touching is not overlapping", () => {
  const circles = fc.array(circle, { maxLength: 80, size: "max" });
  fc.assert(
    fc.property(circles, circles, fc.constantFrom(0.3, 1, 16), (added, asked, typicalRadius) => {
      const index = new CircleIndex(typicalRadius);
      const small = added.filter(([, , radius], at) => radius < 9 || at < 2);
      for (const each of small) index.add(...each);
      expect(asked.map((each) => index.overlaps(...each))).toEqual(
        asked.map(([x, z, radius]) =>
          small.some(([u, v, other]) => (u - x) ** 2 + (v - z) ** 2 < (radius + other) ** 2),
        ),
      );
    }),
  );
});

test("the mask covers nothing outside a disc, and all that is a cell's diagonal inside one", () => {
  const points = Array.from({ length: 41 * 41 }, (_, at) => [(at % 41) - 20, Math.floor(at / 41) / 2 - 10]);
  fc.assert(
    fc.property(circle, fc.constantFrom(0.3, 0.5, 1), ([x, z, radius], cellSize) => {
      const mask = new CoverageMask({ minX: -20, maxX: 20, minZ: -10, maxZ: 10 }, cellSize);
      mask.addDisc(x, z, radius);
      const depthOf = ([u, v]) => radius - Math.hypot(u - x, v - z);
      expect(points.filter((point) => mask.covers(...point) && depthOf(point) <= 0)).toEqual([]);
      expect(points.filter((point) => !mask.covers(...point) && depthOf(point) > 1.5 * cellSize)).toEqual([]);
    }),
  );
});

const darts = (more) => ({ method: "darts", ...more });

test.each([
  ["small circles that fill the map", 16, [darts({ radius: 0.05 })]],
  ["a count of small circles", 40, [darts({ radius: 0.05, count: 15_000 })]],
  ["small circles after a large one", 60, [darts({ radius: 15, count: 1 }), darts({ radius: 0.2 })]],
  ["a narrow strip", 4000, [darts({ radius: 0.1, area: { minX: -2000, maxX: 2000, minZ: 0, maxZ: 0.2 } })]],
])("for %s, each tree costs few distance tests and few looks at the ground", (_name, size, placements) => {
  let looks = 0;
  const world = forestWorld({ placements }, { size, ground: { moistureAt: () => ++looks && 0.5 } });
  const { circles } = throwAll(world);
  const { trees } = world.forest;
  expect(trees.length).toBeGreaterThan(10_000);
  expect(circles.distanceTests / trees.length).toBeLessThan(40);
  expect(looks).toBe(trees.length);
});
