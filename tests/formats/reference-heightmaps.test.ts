import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readHeightmap } from "../../src/formats/heightmap/read-heightmap.js";

const folder = process.env.SKERRY_REFERENCE_DATA;
const bytesOf = (file) => readFileSync(join(folder, "heightmaps", file));
const read = (name, encoding = undefined) => readHeightmap(bytesOf(name), { name, encoding });
const references = folder ? JSON.parse(bytesOf("expected.json").toString()) : [];

describe.skipIf(!folder)("public heightmaps", () => {
  test.each(references)("$file has its published size, range, mean and samples", async (expected) => {
    const { width, height, values } = await read(expected.file, expected.encoding);
    const expectNear = (value, target) =>
      expect(Math.abs(value - target)).toBeLessThanOrEqual(expected.tolerance ?? 0.001);
    const known = values.filter((value) => !Number.isNaN(value));
    expect([width, height, values.length - known.length]).toEqual([expected.width, expected.height, expected.noData]);
    expectNear(
      known.reduce((a, b) => Math.min(a, b)),
      expected.min,
    );
    expectNear(
      known.reduce((a, b) => Math.max(a, b)),
      expected.max,
    );
    expectNear(known.reduce((a, b) => a + b) / known.length, expected.mean);
    for (const [column, row, value] of expected.samples) {
      if (value === null) expect(values[row * width + column]).toBeNaN();
      else expectNear(values[row * width + column], value);
    }
  });

  test.each([
    ["N57E011.hgt", 50, 93],
    ["srtm_colorado.asc", 71, 93],
  ])("the cells of %s are %d by %d metres", async (name, x, z) => {
    const { cellSize } = await read(name);
    expect([Math.round(cellSize.x), Math.round(cellSize.z)]).toEqual([x, z]);
  });

  test("the map of São Miguel is a little larger than the island, which is 63 by 16 km", async () => {
    const { width, height, cellSize } = await read("sao_miguel_island.tif");
    expect(width * cellSize.x).toSatisfy((metres) => metres > 63_000 && metres < 100_000);
    expect(height * cellSize.z).toSatisfy((metres) => metres > 16_000 && metres < 50_000);
  });

  test("a Terrarium tile without an encoding is recognised as one", async () => {
    await expect(read("terrarium.png")).rejects.toThrow('The likeliest is "terrarium"');
  });
});
