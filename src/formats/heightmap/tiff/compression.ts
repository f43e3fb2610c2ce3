import { inflateUpTo, MAX_DEFLATE_RATIO } from "../../inflate.js";
import { unsupportedFileError } from "../errors.js";
import type { HeightmapFile } from "../heightmap.js";
import { decompressLzw } from "./lzw.js";

/** A TIFF compression scheme. */
export interface Compression {
  readonly title: string;
  /** The highest possible compression ratio, which exposes a false image size before memory is allocated. */
  readonly maxRatio: number;
  /** Whether the Predictor tag applies. Some writers leave that tag in files where it does not. */
  readonly usesPredictor: boolean;
  /** Returns the decompressed length, and never writes beyond the output. */
  decompress(compressed: Uint8Array, output: Uint8Array): number;
}

const DEFLATE: Compression = {
  title: "Deflate",
  maxRatio: MAX_DEFLATE_RATIO,
  usesPredictor: true,
  decompress: (compressed, output) => inflateUpTo(output.length, compressed, "zlib", output),
};

/** By the value of the Compression tag. 32946 is Deflate's older code. */
const COMPRESSIONS: Partial<Record<number, Compression>> = {
  1: { title: "uncompressed", maxRatio: 1, usesPredictor: false, decompress: copy },
  5: { title: "LZW", maxRatio: 4096, usesPredictor: true, decompress: decompressLzw },
  8: DEFLATE,
  32773: { title: "PackBits", maxRatio: 64, usesPredictor: false, decompress: decompressPackBits },
  32946: DEFLATE,
};

/** Schemes that are known only so that the error can name them. */
const UNSUPPORTED_NAMES: Partial<Record<number, string>> = {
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
  throw unsupportedFileError(file, `a TIFF compressed by ${UNSUPPORTED_NAMES[code] ?? `method ${code}`}`, remedy);
}

function copy(compressed: Uint8Array, output: Uint8Array): number {
  const used = compressed.subarray(0, output.length);
  output.set(used);
  return used.length;
}

/**
 * PackBits run-length coding (TIFF 6.0, section 9). A signed count n from 0 to 127 is followed by n + 1 literal bytes.
 * A count from −1 to −127 repeats the next byte 1 − n times, and −128 does nothing.
 */
function decompressPackBits(compressed: Uint8Array, output: Uint8Array): number {
  let length = 0;
  for (let at = 0; at + 1 < compressed.length && length < output.length; ) {
    const count = (compressed[at++] << 24) >> 24; // as a signed byte
    if (count >= 0) {
      length += copy(compressed.subarray(at, at + count + 1), output.subarray(length));
      at += count + 1;
    } else if (count > -128) {
      output.fill(compressed[at++], length, length + 1 - count);
      length += 1 - count;
    }
  }
  return Math.min(length, output.length);
}
