import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { SkerryError } from "../../src/core/errors.js";
import { expectRefusal, pack, read, valuesOf, writeHgt } from "./heightmap-files.js";
import { asc, FILES, png, samples } from "./sample-heightmaps.js";

describe.each(FILES)("%s", (name, bytes) => {
  const readOrRefuse = async (damaged) => {
    const result = await read(damaged, name).catch((error) => error);
    if (result instanceof SkerryError) expect(result.message).toContain(name);
    else expect(result.values).toHaveLength(result.width * result.height);
    return result;
  };

  test("is read alike from a buffer and from the middle of one, which is left as it was", async () => {
    const pool = Uint8Array.of(1, 2, 3, ...bytes, 4);
    expect(await read(pool.subarray(3, -1), name)).toEqual(await read(Uint8Array.from(bytes).buffer, name));
    expect([...pool]).toEqual([1, 2, 3, ...bytes, 4]);
  });

  test("is never padded when it is cut short", async () => {
    const whole = await read(bytes, name);
    // Text that loses only some digits of its last number is still a grid.
    for (let length = 0; length < bytes.length - 3; length += 3) {
      const result = await readOrRefuse(bytes.subarray(0, length));
      if (result.values?.length === whole.values.length) expect(result).toEqual(whole);
    }
  });
});

describe("archives", () => {
  test("an HGT tile keeps its latitude through gzip and zip", async () => {
    const tile = writeHgt(1201, [7]);
    const { cellSize } = await read(tile, "N57E011.hgt");
    const files = { "x/N57E011.hgt": tile, "__MACOSX/x/._N57E011.hgt": asc, "readme.txt": asc };
    for (const [bytes, name] of [
      [gzipSync(tile), "N57E011.HGT.GZ"],
      [zipSync(files, { level: 0 }), "download"],
    ]) {
      const heightmap = await read(bytes, name);
      expect([heightmap.values[0], heightmap.cellSize]).toEqual([7, cellSize]);
    }
  });

  const withEnding = (gzip, ...words) =>
    Buffer.concat([gzip.subarray(0, -4 * words.length), pack("Uint32", words, true)]);
  test.each([
    ["two heightmaps", zipSync({ "a.png": png, "b.asc": asc }), "ambiguous-file", "a.png, b.asc"],
    ["no heightmap", zipSync({}), "unsupported-file", "no known heightmap"],
    ["an archive inside", gzipSync(gzipSync(asc)), "unsupported-file", "inside an archive"],
    ["more than it claims", withEnding(gzipSync(Buffer.alloc(20e6)), 100), "invalid-file", "the 100 bytes"],
    ["too large a claim", withEnding(gzipSync(Buffer.alloc(1e6), { level: 0 }), 1e9), "limit-exceeded", "1000000000"],
    ["a wrong checksum", withEnding(gzipSync(asc), 0, asc.length), "invalid-file", "checksum"],
  ])("one with %s is refused", (_, bytes, code, message) => expectRefusal(read(bytes, "a"), code, message));
});

test("the contents count for more than the extension", async () => {
  expect(await valuesOf(png, "a.raw")).toEqual(samples);
  expect(await valuesOf(asc, "a.txt")).toEqual(samples);
});

test.each([
  ["WebP", "RIFF\0\0\0\0WEBPVP8L"],
  ["OpenEXR", "v/1\x01"],
  ["BMP", "BM6\0\0\0\0\0\0\x006\0\0\0(\0\0\0"],
  ["GIF", "GIF89a"],
  ["PDF", "%PDF-1.7"],
  ["HTML", "\n<!DOCTYPE html>"],
  ["git lfs pull", "version https://git-lfs.github.com/spec/v1"],
])("a foreign file is refused with the words %s", (words, head) =>
  expectRefusal(read(Buffer.from(head), "a.r16"), "unsupported-file", words),
);

test.each([
  ["nothing", Buffer.alloc(0), "a.png", {}, "invalid-file", "a.png: the file is empty"],
  ["a false name", Buffer.from("hello"), "a.png", {}, "invalid-file", "named as a PNG"],
  ["an unknown file", Buffer.from("hello"), "a.doc", {}, "unsupported-file", "not a PNG, JPEG"],
  ["a path in place of bytes", "a.png", "a.png", {}, "invalid-argument", "Uint8Array"],
  ["no name", png, undefined, {}, "invalid-argument", "name"],
  ["an unknown encoding", png, "a.png", { encoding: "gray" }, "invalid-argument", '"grey", "mapbox"'],
  ["half a column", png, "a.raw", { columns: 0.5 }, "invalid-argument", "columns must be"],
  ["an encoding for a grid", asc, "a.asc", { encoding: "mapbox" }, "invalid-argument", "Leave encoding out"],
  ["columns for a PNG", png, "a.png", { columns: 8 }, "invalid-argument", "Leave columns out"],
])("a call with %s is refused", (_, bytes, name, options, code, message) =>
  expectRefusal(read(bytes, name, options), code, message),
);
