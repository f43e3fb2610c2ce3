import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import {
  expectRefusal,
  grid,
  PNG_CHANNELS,
  pack,
  pngChunk,
  read,
  valuesOf,
  writeJpeg,
  writePng,
} from "./heightmap-files.js";

const rgbRow = (...pixels) => writePng({ width: pixels.length, height: 1, colourType: 2, samples: pixels.flat() });

describe("PNG", () => {
  const kinds = [0, 2, 4, 6].flatMap((colourType) =>
    [8, 16].flatMap((bits) => [false, true].map((interlaced) => ({ colourType, bits, interlaced }))),
  );
  test.each([...kinds, ...[1, 2, 4].map((bits) => ({ colourType: 0, bits, interlaced: false }))])(
    "colour type $colourType keeps all $bits bits, whatever its alpha and gamma (interlaced: $interlaced)",
    async (kind) => {
      const heights = grid(11, 3, (x, y) => (x * 5003 + y * 771) % (1 << kind.bits));
      const channels = PNG_CHANNELS[kind.colourType];
      const samples = heights.flatMap((h) => [...(channels < 3 ? [h] : [h, h, h]), 7].slice(0, channels));
      const png = writePng({ width: 11, height: 3, samples, chunks: [pngChunk("gAMA", [0, 0, 177, 143])], ...kind });
      const values = Float32Array.from(heights);
      expect(await read(png, "a.png")).toMatchObject({ width: 11, height: 3, values, inMetres: false, step: 1 });
    },
  );

  test("a palette gives its colours and not its indices", async () => {
    const chunks = [pngChunk("PLTE", [200, 200, 200, 5, 5, 5, 90, 90, 90]), pngChunk("tRNS", [0])];
    const withIndices = (samples) => writePng({ width: 3, height: 1, bits: 2, colourType: 3, chunks, samples });
    expect(await valuesOf(withIndices([1, 2, 0]), "a.png")).toEqual([5, 90, 200]);
    await expectRefusal(read(withIndices([1, 2, 3]), "a.png"), "invalid-file", "not in the palette");
  });

  test("a colour profile is never opened", async () => {
    const chunks = [pngChunk("iCCP", [65, 0, 0, ...deflateSync("broken").subarray(0, 3)])];
    expect(await valuesOf(writePng({ width: 2, height: 1, chunks, samples: [1, 2] }), "a.png")).toEqual([1, 2]);
  });

  test.each([
    ["interlacing below 8 bits", { bits: 4, interlaced: true }, "unsupported-file", "interlaced 4-bit PNG"],
    ["a billion cells", { width: 40_000, height: 25_000 }, "limit-exceeded", "40000 × 25000"],
    ["a short last row", { scanlines: Buffer.alloc(5) }, "invalid-file", "do not match its size"],
    ["far more pixels than it claims", { scanlines: Buffer.alloc(20e6) }, "invalid-file", "do not match its size"],
  ])("one with %s is refused", (_, fault, code, message) =>
    expectRefusal(read(writePng({ width: 2, height: 2, ...fault }), "a.png"), code, message),
  );
});

describe("colour", () => {
  test.each([
    ["mapbox", 0.1, [1, 134, 160, 1, 134, 159, 2, 224, 65], [0, -0.1, 8848.1]],
    ["terrarium", 1 / 256, [128, 0, 0, 127, 255, 128, 137, 219, 68], [0, -0.5, 2523.265625]],
  ])("%s colours are metres, and black is no data", async (encoding, step, samples, metres) => {
    const png = writePng({ width: 2, height: 2, colourType: 2, samples: [...samples, 0, 0, 0] });
    const values = Float32Array.of(...metres, Number.NaN);
    expect(await read(png, "a.png", { encoding })).toMatchObject({ values, step, inMetres: true });
  });

  test("nearly equal channels are grey", async () => {
    expect(await valuesOf(rgbRow([10, 12, 11], [200, 197, 203]), "a.png")).toEqual([11, 200]);
  });

  test("heights in one channel keep all their levels", async () => {
    expect(await valuesOf(rgbRow([10, 0, 0], [200, 0, 0]), "a.png", { encoding: "grey" })).toEqual([10, 200]);
  });

  test.each([
    ["mapbox", [1, 140, 7]],
    ["terrarium", [129, 40, 7]],
    ["grey", [30, 200, 40]],
  ])("a coloured image needs an encoding, and %s is suggested when it fits", (likeliest, pixel) =>
    expectRefusal(
      read(rgbRow(pixel), "a.png"),
      "ambiguous-file",
      new RegExp(`Set encoding.*likeliest is "${likeliest}"`),
    ),
  );

  test("an RGB encoding is refused for a grey or lossy image", async () => {
    for (const bytes of [writePng({ width: 1, height: 1, samples: [1] }), writeJpeg(8, 8, () => [1, 134, 160])]) {
      await expectRefusal(read(bytes, "tile", { encoding: "mapbox" }), "invalid-argument", "lossless 8-bit RGB");
    }
  });
});

describe("JPEG", () => {
  const terraces = () => writeJpeg(16, 8, (x) => Array(3).fill(x < 8 ? 40 : 200));
  const withFrame = (offset, bytes) => {
    const jpeg = terraces();
    jpeg.set(bytes, jpeg.indexOf(Buffer.from([0xff, 0xc0])) + offset);
    return jpeg;
  };

  test("a grey picture saved in colour is grey", async () => {
    expect(await valuesOf(terraces(), "a.jpg")).toEqual(grid(16, 8, (x) => (x < 8 ? 40 : 200)));
  });

  test.each([
    ["no end", terraces().subarray(0, -4), "invalid-file", "ends before the image does"],
    ["a billion cells", withFrame(5, pack("Uint16", [40_000, 25_000])), "limit-exceeded", "25000 × 40000"],
    ["too few bytes for its size", withFrame(5, pack("Uint16", [8000, 8000])), "invalid-file", "too small"],
    ["12 bits", withFrame(4, [12]), "unsupported-file", "12-bit JPEG"],
    ["arithmetic coding", withFrame(1, [0xc9]), "unsupported-file", "arithmetic"],
  ])("one with %s is refused", (_, bytes, code, message) => expectRefusal(read(bytes, "a.jpg"), code, message));
});
