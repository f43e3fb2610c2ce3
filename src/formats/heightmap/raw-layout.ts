import { dataViewOf } from "./bytes.js";
import { fileError } from "./errors.js";
import { extensionOf } from "./file-names.js";
import { type HeightmapFile, RAW_BITS, type RawBits } from "./heightmap.js";

/**
 * Roughness is the mean difference between bytes that lie one sample apart. A file is taken to be 8-bit or 32-bit only
 * if that makes it at most this many times as rough as 16-bit does.
 */
const MAX_ROUGHNESS_RATIO = 0.8;

// The magnitudes of floats that could be heights.
const MIN_PLAUSIBLE_FLOAT = 1e-6;
const MAX_PLAUSIBLE_FLOAT = 1e6;
/** Programs mark cells with no data by a float of at least this magnitude. */
const MIN_NO_DATA_FLOAT = 1e38;
/** A file of floats has fewer implausible values than this for each plausible one. */
const MAX_IMPLAUSIBLE_RATIO = 0.01;

export interface RawLayout {
  readonly width: number;
  readonly height: number;
  readonly bits: RawBits;
}

/** A RAW file has no header, so its shape comes from the options, then its name, then its length. */
export function inferLayout(file: HeightmapFile): RawLayout {
  const statedBits = file.bits ?? RAW_BITS.find((bits) => extensionOf(file.baseName) === `r${bits}`);
  if (file.columns) return layoutByColumns(file, file.columns, statedBits ?? guessBits(file.bytes));
  const expected = layoutByName(file, statedBits ? [statedBits] : RAW_BITS) ?? squareLayout(file, statedBits ?? 16);
  if (expected) return expected;
  const bits = statedBits ?? guessBits(file.bytes);
  const square = squareLayout(file, bits);
  if (square) return square;
  const { length } = file.bytes;
  const cause = `a RAW file does not state its size, and ${length} bytes are no square of ${bits}-bit samples`;
  const remedy = "Set columns to the samples in a row (and bits to 8, 16 or 32), or check that the file is whole";
  throw fileError(file, "ambiguous-file", cause, remedy);
}

function layoutByColumns(file: HeightmapFile, width: number, bits: RawBits): RawLayout {
  const height = countSamples(file, bits) / width;
  if (Number.isInteger(height)) return { width, height, bits };
  const cause = `${file.bytes.length} bytes do not make whole rows of ${width} ${bits}-bit samples`;
  throw fileError(file, "invalid-file", cause, "Check columns and bits, and that the file is whole");
}

/** From a size in the file's name, such as "513x257". */
function layoutByName(file: HeightmapFile, candidates: readonly RawBits[]): RawLayout | undefined {
  for (const size of file.baseName.matchAll(/(\d+) ?[x×] ?(\d+)/g)) {
    const [width, height] = [Number(size[1]), Number(size[2])];
    const bits = candidates.find((candidate) => countSamples(file, candidate) === width * height);
    if (bits) return { width, height, bits };
  }
  return undefined;
}

function squareLayout(file: HeightmapFile, bits: RawBits): RawLayout | undefined {
  const side = Math.sqrt(countSamples(file, bits));
  return Number.isInteger(side) ? { width: side, height: side, bits } : undefined;
}

function countSamples(file: HeightmapFile, bits: RawBits): number {
  return (file.bytes.length * 8) / bits;
}

/** Guesses the bits per sample. Neighbouring heights are alike, so bytes that lie one sample apart differ least. */
function guessBits(bytes: Uint8Array): RawBits {
  // A square with an odd number of bytes can only be 8-bit.
  if (Number.isInteger(Math.sqrt(bytes.length)) && bytes.length % 2 === 1) return 8;
  const threshold = MAX_ROUGHNESS_RATIO * meanDifference(bytes, 2, 1);
  if (meanDifference(bytes, 4, 1) < threshold && (looksLikeFloats(bytes, true) || looksLikeFloats(bytes, false)))
    return 32;
  // An 8-bit picture saved with 16 bits has each byte twice, which is smooth without being 8-bit.
  return meanDifference(bytes, 1, 1) < threshold && meanDifference(bytes, 1, 2) > 0 ? 8 : 16;
}

/** Integers that are read as floats scatter over seventy powers of ten, and heights keep to a dozen. */
function looksLikeFloats(bytes: Uint8Array, littleEndian: boolean): boolean {
  const view = dataViewOf(bytes);
  let plausible = 0;
  let implausible = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const magnitude = Math.abs(view.getFloat32(at, littleEndian));
    if (magnitude > MIN_PLAUSIBLE_FLOAT && magnitude < MAX_PLAUSIBLE_FLOAT) plausible++;
    // Zeros and no-data values are evidence neither way.
    else if (magnitude > 0 && magnitude < MIN_NO_DATA_FLOAT) implausible++;
  }
  return implausible < MAX_IMPLAUSIBLE_RATIO * plausible;
}

/** The mean absolute difference between bytes that lie `distance` apart, measured at every `stride`th byte. */
function meanDifference(bytes: Uint8Array, distance: number, stride: number): number {
  let total = 0;
  let count = 0;
  for (let i = 0; i + distance < bytes.length; i += stride, count++) total += Math.abs(bytes[i + distance] - bytes[i]);
  return total / count;
}
