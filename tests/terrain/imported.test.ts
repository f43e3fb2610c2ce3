import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createIsland } from "../../src/index.js";
import { refusal, scatter, terrainOf } from "../support/islands.js";

const asItIs = { coast: { shape: "none" }, lakes: { enabled: false }, streams: { enabled: false } };

/** An ESRI grid, north first, from a function of column and row. */
function gridFile(columns, rows, valueAt, cells = "cellsize 10") {
  const lines = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => valueAt(column, row)).join(" "),
  );
  const header = `ncols ${columns}\nnrows ${rows}\nxllcorner 500000\nyllcorner 6400000\n${cells}\nNODATA_value -9999`;
  return { readFile: () => Buffer.from([header, ...lines].join("\n")) };
}
const imported = (terrain, file) =>
  terrainOf({ ...terrain, heightmap: { file: "land.asc", ...terrain.heightmap } }, "a", file);
const cone = (column, row) => Math.round(10 * (100 - 4 * Math.hypot(column - 30, row - 30))) / 10;

test("the first row is north in either handedness, and the first column west", async () => {
  const file = gridFile(21, 21, (column, row) => (column < 5 && row < 5 ? 50 : 1));
  for (const [north, sign] of [
    ["+z", 1],
    ["-z", -1],
  ]) {
    const terrain = await imported({ ...asItIs, size: 200, heightmap: { exaggeration: 1 } }, { ...file, north });
    expect(
      [terrain.heightAt(-90, 90 * sign), terrain.heightAt(-90, -90 * sign), terrain.heightAt(90, 90 * sign)].map(
        Math.round,
      ),
    ).toEqual([50, 1, 1]);
  }
});

test("the map keeps the file's proportions, even where its cells are not square", async () => {
  const file = gridFile(61, 61, cone, "dx 5\ndy 10");
  const terrain = await imported({ ...asItIs, size: 300, heightmap: { exaggeration: 2 } }, file);
  expect(terrain.bounds).toEqual({ minX: -75, maxX: 75, minZ: -150, maxZ: 150 });
  expect(terrain.heightAt(0, 0)).toBeCloseTo(100, 1);
  expect((await imported({ ...asItIs, size: 300, height: 33 }, file)).heightAt(0, 0)).toBeCloseTo(33, 1);
  expect((await imported({ size: 300, heightmap: { crop: [0, 20, 61, 16] } }, file)).bounds.maxZ).toBe(75);
});

test("inland voids are filled and outer ones become sea that deepens", async () => {
  const isVoid = (column, row) => cone(column, row) < 5 || (Math.abs(column - 38) < 3 && Math.abs(row - 30) < 3);
  const terrain = await imported(
    { size: 600, spacing: 5, heightmap: { exaggeration: 1 } },
    gridFile(61, 61, (...at) => (isVoid(...at) ? -9999 : cone(...at))),
  );
  expect(Math.abs(terrain.heightAt(80, 0) - cone(38, 30))).toBeLessThan(4);
  const depths = [245, 262, 300].map((x) => terrain.waterAt(x, 0));
  expect(depths[0]).toBeGreaterThan(0);
  expect(depths[1]).toBeGreaterThan(depths[0]);
  expect(depths[2]).toBe(30);
});

test("the steps of a coarse file leave no terraces", async () => {
  const file = gridFile(200, 20, (column) => 1 + Math.round(column / 14));
  const terrain = await imported({ ...asItIs, size: 199, heightmap: { range: [1, 15] } }, file);
  for (let x = -70; x < 70; x++) expect((terrain.heightAt(x + 1, 0) - terrain.heightAt(x, 0)) * 14).toBeCloseTo(1, 0);
});

test("land that runs off the map is sunk into the sea, and a flat file is no trouble", async () => {
  const inland = await imported(
    { size: 200 },
    gridFile(30, 30, (column) => 2000 + column),
  );
  expect([inland.waterAt(0, 0), inland.waterAt(0, 100), inland.waterAt(100, 0)]).toEqual([0, 30, 30]);
  const flat = await imported(
    { size: 64 },
    gridFile(9, 9, () => 7),
  );
  expect(flat.regions.loaded[0].heights.values.filter((height) => !Number.isFinite(height))).toHaveLength(0);
});

test.each([
  [{}, undefined, "Give createIsland a readFile option"],
  [{}, { readFile: () => Promise.reject(new Error("404")) }, "terrain.heightmap.file: cannot read land.asc: 404"],
  [{}, { readFile: () => "text" }, "readFile must give the bytes"],
  [{}, gridFile(4, 4, () => -9999), "holds no data"],
  [{ heightmap: { crop: [2, 0, 4, 4] } }, gridFile(4, 4, () => 1), "which is 4 × 4"],
  [{ height: 5, heightmap: { exaggeration: 2 } }, gridFile(4, 4, () => 1), "each set the vertical scale"],
])("import %# is refused with its cause", async (terrain, file, message) => {
  expect((await refusal(() => imported(terrain, file))).message).toContain(message);
});

const data = process.env.SKERRY_REFERENCE_DATA;
describe.skipIf(!data)("real places", () => {
  // The true extent east to west over that north to south, of each island or of a tile one degree square.
  test.each([
    ["sao_miguel_island.tif", "land", 63 / 23],
    ["iceland_grey8.png", "land", 520 / 350],
    ["N57E011.hgt", "map", Math.cos((57.5 * Math.PI) / 180)],
  ])("%s is a living island in the right proportions", async (file, measured, aspect) => {
    const readFile = (path) => readFileSync(join(data, "heightmaps", path));
    const island = await createIsland({ terrain: { heightmap: { file } }, forest: { age: 100 } }, { readFile });
    const land = scatter(island.bounds, 100_000).filter(({ x, z }) => measured === "map" || island.heightAt(x, z) > 0);
    const extent = (axis) => Math.max(...land.map((at) => at[axis])) - Math.min(...land.map((at) => at[axis]));
    expect(Math.abs(extent("x") / extent("z") / aspect - 1)).toBeLessThan(0.2);
    expect(island.trees().length).toBeGreaterThan(300);
    expect(island.animals()).toHaveLength(310);
    expect(island.waterAt(island.start.x, island.start.z)).toBe(0);
  });
});
