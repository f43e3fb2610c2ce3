import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  compareStand,
  drawComparison,
  fitForest,
  growStand,
  measureStand,
  parseStand,
} from "../../src/forest/index.js";
import { createIsland } from "../../src/index.js";
import { expectFit } from "../support/fits.js";
import { PLAIN } from "../support/forests.js";
import { refusal } from "../support/islands.js";
import { standMakers } from "../support/stands.js";

const make = standMakers("fitting");
const PINE = { age: 60, founders: 20_000, species: ["pine"] };

test("R and L(r) of three trees are as worked out by hand", () => {
  const points = [
    { x: 1, z: 1 },
    { x: 4, z: 1 },
    { x: 4, z: 5 },
  ];
  const measures = measureStand(points, { width: 10, depth: 20, radii: [2, 3.5, 4.5] });
  const expected = 0.5 * Math.sqrt(200 / 3) + (0.0514 + 0.0412 / Math.sqrt(3)) * 20;
  const lOf = (weights) => Math.sqrt(((200 / 6) * 2 * weights) / Math.PI);
  expect([measures.trees, measures.meanNearest, measures.clarkEvans]).toEqual([
    3,
    10 / 3,
    expect.closeTo(10 / 3 / expected, 12),
  ]);
  expect(measures.lMinusR).toEqual(
    [-2, lOf(1 / 0.7) - 3.5, lOf(1 / 0.7 + 1 / 0.8) - 4.5].map((value) => expect.closeTo(value, 12)),
  );
});

test("the measures are those of a search of every pair, even with trees on one spot", () => {
  const point = fc.record({ x: fc.nat(30), z: fc.nat(12) });
  fc.assert(
    fc.property(fc.array(point, { minLength: 2, maxLength: 80 }), (points) => {
      const pairs = points.map((a, index) =>
        points.toSpliced(index, 1).map((b) => [Math.abs(a.x - b.x), Math.abs(a.z - b.z)]),
      );
      const nearest = pairs.map((offsets) => Math.min(...offsets.map(([x, z]) => Math.hypot(x, z))));
      const weights = pairs.flat().map(([x, z]) => (Math.hypot(x, z) < 4.3 ? 360 / ((30 - x) * (12 - z)) : 0));
      const k = (360 * weights.reduce((a, b) => a + b)) / weights.length;
      const measures = measureStand(points, { width: 30, depth: 12, radii: [1.2, 4.3] });
      expect(measures.meanNearest).toBeCloseTo(nearest.reduce((a, b) => a + b) / points.length, 9);
      expect(measures.lMinusR[1]).toBeCloseTo(Math.sqrt(k / Math.PI) - 4.3, 9);
    }),
  );
});

const data = process.env.SKERRY_REFERENCE_DATA;
const references = data ? JSON.parse(readFileSync(join(data, "stands/stands.json"), "utf8")) : [];

describe.skipIf(!data)("public surveys", () => {
  const open = ({ file, width, depth }) => parseStand(readFileSync(join(data, "stands", file)), { width, depth });

  test.each(references)("$file has its published statistics", (expected) => {
    const { points, width, depth } = open(expected);
    const curve = Object.entries(expected.lMinusR).sort(([a], [b]) => a - b);
    expect(measureStand(points, { width, depth, radii: curve.map(([radius]) => Number(radius)) })).toMatchObject({
      trees: expected.trees,
      meanNearest: expect.closeTo(expected.meanNearest, 5),
      clarkEvans: expect.closeTo(expected.clarkEvans, 5),
      lMinusR: curve.map(([, value]) => expect.closeTo(value, 3)),
    });
  });

  test.each(references)("$file is fitted within 0.07 of its R and 15% of its count", (stand) => expectFit(open(stand)));
});

test("a clustered stand is fitted by settings alone, which hold on a plot of another size and on an island", async () => {
  const survey = make.clustered(25, 8, 3, 100, 80);
  const { settings, runs } = await expectFit(survey);
  expect(JSON.stringify(settings).length).toBeLessThan(800);
  const offBy = (trees) =>
    trees.map(({ x, z }) => Math.min(...survey.points.map((tree) => Math.hypot(tree.x - x, tree.z - z))));
  expect(offBy(runs.flat()).filter((metres) => metres < 1).length / runs.flat().length).toBeLessThan(0.12);

  const island = await createIsland({ ...PLAIN, terrain: { ...PLAIN.terrain, size: 400 }, forest: settings });
  const inland = island
    .trees({ minX: -120, maxX: 120, minZ: -120, maxZ: 120 })
    .map(({ x, z }) => ({ x: x + 120, z: z + 120 }));
  const plot = { width: 240, depth: 240 };
  for (const trees of [inland, await growStand(settings, plot)]) {
    expect(
      Math.abs(measureStand(trees, plot).clarkEvans - measureStand(survey.points, survey).clarkEvans),
    ).toBeLessThan(0.1);
    expect(Math.abs(trees.length / 240 ** 2 / (200 / 8000) - 1)).toBeLessThan(0.2);
  }
});

test("regular saplings are grown from seed, and a plantation is fitted as rows", async () => {
  const [saplings, plantation] = [
    await expectFit(make.spaced(90, 0.35, 5, 5)),
    await expectFit(make.rows(10, 12, 3, 0.2)),
  ];
  expect(saplings.settings.placements).toBeUndefined();
  expect(saplings.settings.species[0].height).toBeLessThan(4);
  expect(plantation.settings.placements).toMatchObject([{ method: "rows", staggered: false }]);
});

test("the same seed gives the same stand, inside its plot, and dead zones hold across a narrow one", async () => {
  const plot = { width: 150, depth: 4 };
  const [first, again, other] = await Promise.all([7, "7", 8].map((seed) => growStand(PINE, { ...plot, seed })));
  expect(first).toEqual(again);
  expect(first).not.toEqual(other);
  expect(measureStand(first, plot).meanNearest).toBeGreaterThan(2.3);
});

test("a fit reports progress that only rises, and can be given up", async () => {
  const { points, ...plot } = make.random(50, 30, 30);
  const controller = new AbortController();
  const fractions = [];
  const onProgress = ({ fraction }) =>
    fractions.push(fraction) && fraction > 0.1 && controller.abort(new Error("enough"));
  await expect(fitForest(points, { ...plot, onProgress, signal: controller.signal })).rejects.toThrow("enough");
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});

test("a stand lies within the envelope of its own settings, and the plot shows its title as text", async () => {
  const plot = { width: 40, depth: 40 };
  const comparison = await compareStand(await growStand(PINE, plot), PINE, plot);
  const { survey, grown } = comparison;
  const inside = survey.lMinusR.filter((value, index) => value >= grown.lowest[index] && value <= grown.highest[index]);
  expect(grown.runs).toBe(39);
  expect(inside.length).toBeGreaterThan(32);
  const svg = drawComparison(comparison, "<script>&");
  expect(svg).toContain("&#60;script&#62;&#38;");
  expect(svg).not.toMatch(/<script|NaN|undefined/);
});

const { points: TREES } = make.random(20, 10, 10);
const PLOT = { width: 10, depth: 10 };

test.each([
  [() => fitForest(TREES.slice(0, 4), PLOT), "fitForest: it needs at least 5 trees, and has 4."],
  [
    () => fitForest(TREES, { width: 10 }),
    "fitForest: depth must be a number from 0.01 to 1000000, but it is undefined.",
  ],
  [
    () => fitForest([...TREES, { x: 11, z: 0 }], PLOT),
    "fitForest: points[20].x must be a number from 0 to 10, but it is 11.",
  ],
  [() => fitForest([...TREES, { x: 1, y: 0 }], PLOT), "fitForest: points[20].z must be"],
  [() => fitForest(TREES, { width: 1e5, depth: 1e5 }), "Are the lengths in metres?"],
  [() => fitForest(Array(100_001).fill(TREES[0]), PLOT), "more than the limit of 100000"],
  [
    () => growStand({ species: [{ name: "a", height: -1 }] }, PLOT),
    "growStand: species[0].height must be a number from 0.05 to 200",
  ],
  [() => growStand({ species: ["yew.json"] }, PLOT), "Put the contents of yew.json in its place."],
  [
    () => growStand({ exclusions: [{ x: 0, z: 0, radius: 1 }] }, PLOT),
    "it takes no exclusions, densities or single trees",
  ],
  [() => growStand({ placements: [{ method: "rows", density: 1e8 }] }, PLOT), "could hold more than the limit"],
  [() => growStand(undefined, PLOT), "growStand: the argument must be an object"],
  [() => growStand(PINE, { width: 1e4, depth: 1e4 }), "could hold more than the limit of 250000 trees"],
  [() => measureStand(TREES, { ...PLOT, radii: [2, 1] }), "measureStand: radii[1] must be a number from 2 to"],
])("bad call %# is refused by name", async (call, message) => {
  expect((await refusal(call)).message).toContain(message);
});
