import { inflateUpTo, MAX_DEFLATE_RATIO } from "../../inflate.js";
import type { HeightmapFile } from "../heightmap.js";
import { unsupported } from "../refusals.js";
import { expandLzw } from "./lzw.js";

export interface Compression {
  readonly title: string;
  /** The most that a stream can grow, which tells a false size before any memory is spent on it. */
  readonly maxRatio: number;
  /** Whether a predictor applies. Some writers leave its tag on files where it does not. */
  readonly predicts: boolean;
  /** Returns how many bytes came out, and never writes beyond the output. */
  expand(stream: Uint8Array, output: Uint8Array): number;
}

const DEFLATE: Compression = {
  title: "Deflate",
  maxRatio: MAX_DEFLATE_RATIO,
  predicts: true,
  expand: (stream, output) => inflateUpTo(output.length, stream, "zlib", output),
};

const COMPRESSIONS: Partial<Record<number, Compression>> = {
  1: { title: "uncompressed", maxRatio: 1, predicts: false, expand: copy },
  5: { title: "LZW", maxRatio: 4096, predicts: true, expand: expandLzw },
  8: DEFLATE,
  32773: { title: "PackBits", maxRatio: 64, predicts: false, expand: expandPackBits },
  32946: DEFLATE,
};

const REFUSED: Partial<Record<number, string>> = {
  6: "JPEG",
  7: "JPEG",
  34887: "LERC",
  34925: "LZMA",
  50000: "Zstandard",
  50001: "WebP",
};

export function compressionOf(file: HeightmapFile, code: number): Compression {
  const compression = COMPRESSIONS[code];
  if (compression) return compression;
  const remedy = 'Save it with Deflate or LZW, as in "gdal_translate -co COMPRESS=DEFLATE in.tif out.tif"';
  throw unsupported(file, `a TIFF compressed by ${REFUSED[code] ?? `method ${code}`}`, remedy);
}

function copy(stream: Uint8Array, output: Uint8Array): number {
  const used = stream.subarray(0, output.length);
  output.set(used);
  return used.length;
}

/** A count from 0 is followed by that many bytes and one more. A negative count repeats the next byte. */
function expandPackBits(stream: Uint8Array, output: Uint8Array): number {
  let length = 0;
  for (let at = 0; at + 1 < stream.length && length < output.length; ) {
    const count = (stream[at++] << 24) >> 24;
    if (count >= 0) {
      length += copy(stream.subarray(at, at + count + 1), output.subarray(length));
      at += count + 1;
    } else if (count > -128) {
      output.fill(stream[at++], length, length + 1 - count);
      length += 1 - count;
    }
  }
  return Math.min(length, output.length);
}
