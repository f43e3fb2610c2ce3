import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { grid, pack, writeJpeg, writePng } from "./heightmap-files.js";
import { doubles, geoKeys, writeTiff } from "./tiff-files.js";

export const samples = grid(8, 8, (x, y) => x * 100 + y * 30);
const image = { width: 8, height: 8, samples };
export const png = writePng({ ...image, bits: 16 });
export const asc = Buffer.from(`ncols 8\nnrows 8\ncellsize 1\n${samples.join(" ")}`);
const tags = { 33550: doubles(0.1, 0.1, 0), 34735: geoKeys({ 1024: 2 }) };

/** Small files of each format and packing, as pairs of name and bytes. */
export const FILES = Object.entries({
  "a.png": png,
  "interlaced.png": writePng({ ...image, bits: 16, interlaced: true }),
  "a.jpg": writeJpeg(16, 16, (x, y) => Array(3).fill(x * y)),
  "a.asc": asc,
  "a.r16": pack("Uint16", samples),
  "lzw.tif": writeTiff({ ...image, compression: 5, predictor: 2, tags }),
  "tiled.tif": writeTiff({ ...image, compression: 8, tile: 16, big: true, little: false }),
  "packbits.tif": writeTiff({ ...image, compression: 32773 }),
  "a.asc.gz": gzipSync(asc),
  "a.zip": zipSync({ "a.asc": asc }, { mtime: "2020-01-01" }),
});
