import fc from "fast-check";
import { expect, test } from "vitest";
import { dither } from "../../src/forest/placements/dither.js";
import { writeGrey16Png, writeRgbaPng } from "../../src/formats/write-png.js";
import { createIsland } from "../../src/index.js";
import { PLAIN } from "../support/forests.js";
import { refusal, smallIsland } from "../support/islands.js";

const HECTARES = (256 * 256) / 10_000;
const placed = (placements, { image = undefined, ...level } = {}) =>
  createIsland({ ...PLAIN, ...level, forest: { placements, ...level.forest } }, { readFile: () => image });
const nearestTo = (trees, tree) =>
  Math.min(...trees.map((other) => (other === tree ? Infinity : Math.hypot(other.x - tree.x, other.z - tree.z))));

test("Floyd–Steinberg passes 7, 3, 5 and 1 sixteenths of the error on, back and forth", () => {
  // Worked by hand: 0.4, 0.575, 0.214 along the first row, then 0.440, 0.552, 0.249 back along the second.
  expect([...dither(3, 2, () => 0.4)]).toEqual([
    [1, 0],
    [1, 1],
  ]);
  fc.assert(
    fc.property(fc.double({ min: 0, max: 1, noNaN: true }), (value) => {
      expect(Math.abs([...dither(80, 80, () => value)].length / 6400 - value)).toBeLessThan(0.012);
    }),
  );
});

test("darts keep their circles apart, also from those of an earlier placement, and fill the room", async () => {
  const island = await placed([
    { method: "darts", species: ["oak"], radius: 10, count: 20 },
    { method: "darts", species: ["birch"], radius: 3 },
  ]);
  const trees = island.trees();
  const radiusOf = ({ species }) => (species === "oak" ? 10 : 3);
  expect(trees.filter(({ species }) => species === "oak")).toHaveLength(20);
  for (const tree of trees) {
    for (const other of island.trees({ ...tree, radius: 20 }))
      if (other.id !== tree.id)
        expect(Math.hypot(other.x - tree.x, other.z - tree.z)).toBeGreaterThanOrEqual(radiusOf(tree) + radiusOf(other));
  }
  // Random packing jams at 54.7%.
  expect(trees.reduce((sum, tree) => sum + Math.PI * radiusOf(tree) ** 2, 0) / 256 ** 2).toBeGreaterThan(0.47);
  expect(island.warnings).toEqual([]);
});

test("with no radius, no two darts' crowns meet, and a count that has no room is a warning", async () => {
  const area = { x: 0, z: 0, radius: 30 };
  const island = await placed([{ method: "darts", area, count: 500, age: [100, 100] }]);
  const trees = island.trees();
  expect(island.trees(area)).toEqual(trees);
  for (const tree of trees) {
    for (const other of trees.filter(({ id }) => id < tree.id))
      expect(Math.hypot(other.x - tree.x, other.z - tree.z)).toBeGreaterThan(
        tree.crownRadius + other.crownRadius - 1e-4,
      );
  }
  expect(island.warnings).toEqual([`forest.placements[0] found soil and room for ${trees.length} of its 500 trees.`]);
});

test.each(["+z", "-z"])("with north at %s, a painted image gives each part its density", async (north) => {
  // White, then half-transparent white, above transparent white and a quarter-bright green.
  const image = writeRgbaPng(
    { width: 2, height: 2 },
    Uint8Array.of(255, 255, 255, 255, 255, 255, 255, 128, 255, 255, 255, 0, 0, 64, 0, 255),
  );
  const trees = (
    await placed([{ method: "image", file: "paint.png", density: 600, jitter: 0 }], { north, image })
  ).trees();
  const up = north === "+z" ? 1 : -1;
  const shareIn = ([east, top]) =>
    trees.filter(({ x, z }) => x * east > 0 && z * top * up > 0).length / ((600 * HECTARES) / 4);
  expect(
    [
      [-1, 1],
      [1, 1],
      [-1, -1],
      [1, -1],
    ].map(shareIn),
  ).toEqual([1, 0.5, 0, 0.25].map((share) => expect.closeTo(share, 1)));
  expect(shareIn([-1, -1])).toBe(0);
});

test("a 16-bit image can cover a rectangle of the map", async () => {
  const image = writeGrey16Png({ width: 1, height: 1 }, Uint16Array.of(32_768));
  const bounds = { minX: 0, maxX: 100, minZ: -50, maxZ: 50 };
  const island = await placed([{ method: "image", file: "paint.png", density: 1000, bounds, jitter: 0 }], { image });
  expect(island.trees(bounds)).toEqual(island.trees());
  expect(island.trees().length / 500).toBeCloseTo(1, 0.7);
});

test.each([0.2, 0.5, 0.8])("a fractal covers about %f of the ground, in woods and clearings", async (cover) => {
  const trees = (await placed([{ method: "fractal", cover, wavelength: 30, density: 500, jitter: 0 }])).trees();
  expect(trees.length / (500 * HECTARES)).toBeCloseTo(cover, 1);
  // Scattered over the same grid, only 1 − (1 − cover)⁴ would have a next-door neighbour.
  expect(trees.filter((tree) => nearestTo(trees, tree) < 4.5).length / trees.length).toBeGreaterThan(0.85);
});

test.each([
  [false, 10],
  [true, 10.7457],
])("rows of 100 a hectare, staggered %s, stand %f m apart", async (staggered, apart) => {
  const trees = (await placed([{ method: "rows", density: 100, jitter: 0, staggered }])).trees();
  for (const tree of trees) expect(nearestTo(trees, tree)).toBeCloseTo(apart, 3);
  expect(trees.length / (100 * HECTARES)).toBeCloseTo(1, 1);
});

test("placed trees keep off water, bare ground and exclusion areas, and each species keeps to what suits it", async () => {
  const exclusions = [{ minX: -128, maxX: 128, minZ: -10, maxZ: 10 }];
  const island = await smallIsland({
    forest: { exclusions, placements: [{ method: "rows", density: 800, species: ["pine", "spruce"] }] },
  });
  const { ground } = island.world;
  const trees = island.trees();
  expect(trees.filter(({ x, z }) => ground.soilAt(x, z) === 0 || island.waterAt(x, z) > 0 || Math.abs(z) < 10)).toEqual(
    [],
  );
  const dry = trees.filter(
    ({ x, z }) => ground.moistureAt(x, z) < 0.5 && ground.soilAt(x, z) > 0.5 && ground.slopeAt(x, z) < 0.8,
  );
  expect(dry.length).toBeGreaterThan(20);
  expect(dry.filter(({ species }) => species === "pine").length / dry.length).toBeGreaterThan(0.95);
});

test.each([
  [{ method: "rows", density: 1e7 }, "limit-exceeded", "forest.placements[0]: it has room for"],
  [
    { method: "darts", species: ["elm"] },
    "invalid-level",
    'forest.placements[0].species: There is no tree called "elm"',
  ],
  [{ method: "image", file: "paint.bmp" }, "unsupported-file", "paint.bmp: this is not a PNG or a JPEG."],
])("%j is refused", async (placement, code, message) => {
  const error = await refusal(() => placed([placement], { image: Buffer.from("BM") }));
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(message)]);
});
