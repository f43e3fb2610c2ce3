import { describe, expect, test } from "vitest";
import { expectRefusal, grid, pack, read, valuesOf, writeHgt } from "./heightmap-files.js";

describe("RAW", () => {
  const slope = (width, height, rise) => grid(width, height, (x, y) => 3 + (x + 2 * y) * rise);

  test.each([
    ["a.r16", "Uint16", 100],
    ["a.raw", "Uint16", 100],
    ["a.R8", "Uint8", 3],
    ["a.raw", "Uint8", 3],
    ["a.r32", "Float32", 1],
    ["a.raw", "Float32", 0.25],
  ])("a square %s of %s needs no options in either byte order", async (name, type, rise) => {
    for (const little of [true, false]) {
      expect(await valuesOf(pack(type, slope(16, 16, rise), little), name)).toEqual(slope(16, 16, rise));
    }
  });

  test("an oblong takes its size from its name or from columns, and otherwise asks for columns", async () => {
    const bytes = pack("Uint16", slope(32, 16, 100), true);
    const oblong = { width: 32, height: 16, format: "RAW, 16-bit, little-endian" };
    expect(await read(bytes, "maps/2x2/isle_32x16.raw")).toMatchObject(oblong);
    expect(await read(bytes, "isle.bin", { columns: 32 })).toMatchObject(oblong);
    await expectRefusal(read(bytes, "isle.raw"), "ambiguous-file", "Set columns");
    await expectRefusal(read(bytes, "isle.raw", { columns: 33 }), "invalid-file", "whole rows of 33");
  });

  test("options overrule what is inferred", async () => {
    const bytes = pack("Uint16", [1, 2, 3, 4], true);
    expect(await valuesOf(bytes, "a.r16", { byteOrder: "big" })).toEqual([256, 512, 768, 1024]);
    expect(await valuesOf(bytes, "a.r16", { bits: 8, columns: 4 })).toEqual([1, 0, 2, 0, 3, 0, 4, 0]);
  });
});

describe("HGT", () => {
  test.each([
    ["N59E011.hgt", 1201, 47.19, 92.84],
    ["tiles/s01w078.HGT", 3601, 30.92, 30.72],
  ])("%s is signed metres, with cells for the latitude in its name", async (name, side, x, z) => {
    const { width, values, cellSize, inMetres } = await read(writeHgt(side, [-6, -32768, 8848]), name);
    expect([width, inMetres, ...values.subarray(0, 3)]).toEqual([side, true, -6, NaN, 8848]);
    expect(cellSize).toEqual({ x: expect.closeTo(x, 1), z: expect.closeTo(z, 1) });
  });

  test("a renamed tile has no cell size", async () => {
    expect((await read(writeHgt(1201, []), "isle.hgt")).cellSize).toBeUndefined();
  });

  test("a tile of another length is refused", () =>
    expectRefusal(read(writeHgt(1200, []), "N59E011.hgt"), "invalid-file", "2884802 or 25934402 bytes"));
});

describe("ESRI ASCII grid", () => {
  const HEADER = "ncols 3\nnrows 2\nxllcorner 500000\nyllcorner 6400000\ncellsize 2.5\nNODATA_value -1\n";
  const GRID = `${HEADER}1.5 -1 3\n-4 500 6\n`;
  const readText = (text) => read(Buffer.from(text), "a.asc");

  test.each([
    ["nothing unusual", GRID],
    ["capitals", GRID.toUpperCase()],
    ["another order and centres", `nrows 2\n${GRID.replace("nrows 2\n", "").replaceAll("corner", "center")}`],
    ["dx and dy", GRID.replace("cellsize 2.5", "dx 2.5\ndy 2.5")],
    ["an undeclared void", GRID.replace("NODATA_value -1\n", "").replace("-1", "-9999")],
    ["nan", GRID.replaceAll("-1", "nan")],
    ["a mark, CRLF, tabs and blank lines", `\uFEFF${GRID.replaceAll("\n", "\r\n\r\n").replaceAll(" ", "\t")}`],
    ["UTF-16", Buffer.from(`\uFEFF${GRID}`, "utf16le")],
    ["wrapped rows and exponents", `${HEADER}15E-1 -1.0\n+3. -4\n5.0e+002 .6D1`],
    ["decimal commas", GRID.replaceAll(".", ",")],
    ["a title", `Skagen, 2024\n${GRID}`],
  ])("one with %s gives the same heights", async (_, text) => {
    const values = Float32Array.of(1.5, NaN, 3, -4, 500, 6);
    const cellSize = { x: 2.5, z: 2.5 };
    expect(await readText(text)).toMatchObject({ width: 3, height: 2, values, cellSize, step: 0, inMetres: true });
  });

  test.each([
    [11, 59.999, 0.001, 55.8],
    [11, 59.9, 0.1, 5580],
    [0, 0, 0.1, 0.1],
    [11, 59, 1, 1],
    [500_000, 6_400_000, 0.005, 0.005],
  ])("at (%d, %d), a cellsize of %d is %d metres east to west", async (x, y, size, metres) => {
    const { cellSize } = await readText(`ncols 1\nnrows 2\nxllcorner ${x}\nyllcorner ${y}\ncellsize ${size}\n1 2`);
    expect(cellSize.x / metres).toBeCloseTo(1, 4);
  });

  test.each([
    ["too few values", `${HEADER}1 2 3`, "invalid-file", "6 values, but there are 3"],
    ["too many values", `${GRID}7`, "invalid-file", 'line 9, column 1: "7" comes after'],
    ["a word among the values", GRID.replace("-4", "x4"), "invalid-file", 'line 8, column 1: "x4" is not a number'],
    ["a misspelt key", GRID.replace("cellsize", "celsize"), "invalid-file", '"celsize" is not a key'],
    ["a key without a value", GRID.replace("value -1", "value"), "invalid-file", "has no value"],
    ["no nrows", GRID.replace("nrows 2\n", ""), "invalid-file", "no nrows"],
    ["commas that may group thousands", `${HEADER}987 1,024 3 4 5 6`, "ambiguous-file", '"1,024"'],
    ["a billion cells", "ncols 40000\nnrows 25000\n1", "limit-exceeded", "40000 × 25000"],
  ])("one with %s is refused", (_, text, code, message) => expectRefusal(readText(text), code, message));
});
