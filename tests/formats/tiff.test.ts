import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectRefusal, grid, pack, read, valuesOf } from "./heightmap-files.js";
import { doubles, geoKeys, longs, shorts, text, writeTiff } from "./tiff-files.js";

const small = (options) => writeTiff({ width: 2, height: 2, samples: [1, 2, 3, 4], ...options });
const placed = (keys, x, z, top) =>
  small({ tags: { 33550: doubles(x, z, 0), 33922: doubles(0, 0, 0, 0, top, 0), 34735: geoKeys(keys) } });

test("every type of sample survives every layout, byte order, compression and predictor", async () => {
  const layouts = fc.record({
    width: fc.integer({ min: 1, max: 20 }),
    height: fc.integer({ min: 1, max: 20 }),
    type: fc.constantFrom("Uint8", "Int8", "Uint16", "Int16", "Uint32", "Int32", "Float32", "Float64"),
    bands: fc.constantFrom(1, 2),
    tile: fc.constantFrom(undefined, 16),
    rowsPerStrip: fc.constantFrom(1, 3, 0xffffffff),
    compression: fc.constantFrom(1, 5, 8, 32773),
    predicted: fc.boolean(),
    planar: fc.boolean(),
    little: fc.boolean(),
    big: fc.boolean(),
  });
  const survives = async (layout) => {
    const { width, height, type, bands, compression, predicted } = layout;
    const predictor = predicted && [5, 8].includes(compression) ? (type[0] === "F" ? 3 : 2) : 1;
    const stored = globalThis[`${type}Array`].from(grid(width, height, (x, y) => x * 131.25 - y * y * 17));
    const samples = [...stored].flatMap((value) => [value, 9].slice(0, bands));
    const heightmap = await read(writeTiff({ ...layout, predictor, samples }), "a.tif");
    expect(heightmap).toMatchObject({ width, height, values: Float32Array.from(stored), inMetres: false });
  };
  await fc.assert(fc.asyncProperty(layouts, survives), { seed: 1, numRuns: 200 });
});

test("an LZW strip may fill its table several times", async () => {
  const samples = grid(120, 100, (x, y) => (x * x * 7 + y * y * y) % 30_011);
  const tiff = writeTiff({ width: 120, height: 100, rowsPerStrip: 100, compression: 5, samples });
  expect(await valuesOf(tiff, "a.tif")).toEqual(samples);
});

test.each([false, true])("colours are read as in any image (separate planes: %s)", async (planar) => {
  const tiff = small({ height: 1, type: "Uint8", bands: 3, planar, samples: [128, 1, 0, 129, 0, 128] });
  expect(await valuesOf(tiff, "a.tif", { encoding: "terrarium" })).toEqual([1, 256.5]);
});

test("a palette gives its colours", async () => {
  const ramp = grid(256, 3, (index) => (255 - index) * 257);
  const tiff = small({ type: "Uint8", tags: { 262: shorts(3), 320: shorts(...ramp) } });
  expect(await valuesOf(tiff, "a.tif")).toEqual([254, 253, 252, 251]);
});

test("declared and customary voids are NaN, and so is a strip that is left out", async () => {
  const tiff = small({ type: "Float32", samples: [0.1, -3.4028235e38, -32768, 2.5], tags: { 42113: text("0.1") } });
  expect(await read(tiff, "a.tif")).toMatchObject({ values: Float32Array.of(NaN, NaN, NaN, 2.5), step: 0 });
  const sparse = small({ rowsPerStrip: 1, streams: [Buffer.alloc(0), pack("Int16", [3, 4], true)] });
  expect(await valuesOf(sparse, "a.tif")).toEqual([NaN, NaN, 3, 4]);
});

test("a south-up file is turned north-up", async () => {
  const matrix = doubles(5, 0, 0, 0, 0, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1);
  for (const tiff of [placed({}, 5, -5, 0), small({ tags: { 34264: matrix } })]) {
    const values = Float32Array.of(3, 4, 1, 2);
    expect(await read(tiff, "a.tif")).toMatchObject({ values, cellSize: { x: 5, z: 5 }, inMetres: true });
  }
});

test.each([
  ["metres", placed({ 1024: 1, 3072: 32633 }, 10, 20, 6e6), 10, 20],
  ["feet", placed({ 1024: 1, 3076: 9002 }, 10, 20, 6e6), 3.048, 6.096],
  ["degrees at 60° north", placed({ 1024: 2 }, 0.001, 0.001, 60.001), 55.8, 111.412],
  ["Web Mercator at 60° north", placed({ 1024: 1, 3072: 3857 }, 10, 10, 8_399_748), 5, 5],
])("cells in %s become metres on the ground", async (_, tiff, x, z) => {
  expect((await read(tiff, "a.tif")).cellSize).toEqual({ x: expect.closeTo(x, 3), z: expect.closeTo(z, 3) });
});

test("heights that are declared in feet become metres", async () => {
  const values = Float32Array.of(0.3048, 0.6096, 0.9144, 1.2192);
  expect(await read(placed({ 4099: 9002 }, 1, 1, 0), "a.tif")).toMatchObject({ values, step: 0.3048 });
});

test.each([
  ["a billion cells", { tags: { 256: longs(40_000), 257: longs(25_000) } }, "limit-exceeded", "40000 × 25000"],
  ["a billion strips", { tags: { 273: ["Uint32", [8], 1e9] } }, "invalid-file", "tag 273"],
  ["huge tiles", { tile: 16, tags: { 322: longs(1e6) } }, "invalid-file", "tiles of 1000000"],
  ["a billion bands", { tags: { 277: longs(1e9) } }, "limit-exceeded", "its bands"],
  ["a short strip", { streams: [Buffer.alloc(7)] }, "invalid-file", "row 0 is missing"],
  ["a huge stream", { compression: 8, streams: [deflateSync(Buffer.alloc(20e6))] }, "invalid-file", "wrong size"],
  ["LERC", { tags: { 259: shorts(34887) } }, "unsupported-file", /LERC.*Deflate or LZW/],
])("a TIFF with %s is refused", (_, fault, code, message) => expectRefusal(read(small(fault), "a.tif"), code, message));
