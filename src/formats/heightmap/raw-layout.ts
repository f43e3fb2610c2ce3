import { viewOf } from "./bytes.js";
import { extensionOf } from "./file-names.js";
import { type HeightmapFile, RAW_BITS, type RawBits } from "./heightmap.js";
import { refusal } from "./refusals.js";

/** How much less the bytes must change at another stride before a file is taken not to be 16-bit. */
const CLEARLY_SMOOTHER = 0.8;
const STRAY_FLOATS = 0.01;

export interface RawLayout {
  readonly width: number;
  readonly height: number;
  readonly bits: RawBits;
}

/** A RAW file has no header, so its shape comes from the options, then its name, then its length. */
export function inferLayout(file: HeightmapFile): RawLayout {
  const stated = file.bits ?? RAW_BITS.find((bits) => extensionOf(file.baseName) === `r${bits}`);
  if (file.columns) return layoutByColumns(file, file.columns, stated ?? apparentBits(file.bytes));
  const expected = layoutByName(file, stated ? [stated] : RAW_BITS) ?? squareLayout(file, stated ?? 16);
  if (expected) return expected;
  const bits = stated ?? apparentBits(file.bytes);
  const square = squareLayout(file, bits);
  if (square) return square;
  const cause = `a RAW file does not state its size, and ${file.bytes.length} bytes are no square of ${bits}-bit samples`;
  const remedy = "Set columns to the samples in a row (and bits to 8, 16 or 32), or check that the file is whole";
  throw refusal(file, "ambiguous-file", cause, remedy);
}

function layoutByColumns(file: HeightmapFile, width: number, bits: RawBits): RawLayout {
  const height = countSamples(file, bits) / width;
  if (Number.isInteger(height)) return { width, height, bits };
  const cause = `${file.bytes.length} bytes do not make whole rows of ${width} ${bits}-bit samples`;
  throw refusal(file, "invalid-file", cause, "Check columns and bits, and that the file is whole");
}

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

/** Neighbouring heights are alike, so bytes are most alike when they lie one whole sample apart. */
function apparentBits(bytes: Uint8Array): RawBits {
  if (Number.isInteger(Math.sqrt(bytes.length)) && bytes.length % 2 === 1) return 8;
  const toBeat = CLEARLY_SMOOTHER * meanChange(bytes, 2, 1);
  if (meanChange(bytes, 4, 1) < toBeat && (holdsFloats(bytes, true) || holdsFloats(bytes, false))) return 32;
  // An 8-bit picture saved with 16 bits has each byte twice, which is smooth without being 8-bit.
  return meanChange(bytes, 1, 1) < toBeat && meanChange(bytes, 1, 2) > 0 ? 8 : 16;
}

/** Integers that are read as floats scatter over seventy powers of ten, and heights keep to a dozen. */
function holdsFloats(bytes: Uint8Array, littleEndian: boolean): boolean {
  const view = viewOf(bytes);
  let likely = 0;
  let unlikely = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const size = Math.abs(view.getFloat32(at, littleEndian));
    if (size > 1e-6 && size < 1e6) likely++;
    // Zeros and voids say nothing either way.
    else if (size > 0 && size < 1e38) unlikely++;
  }
  return unlikely < STRAY_FLOATS * likely;
}

function meanChange(bytes: Uint8Array, distance: number, stride: number): number {
  let total = 0;
  let count = 0;
  for (let i = 0; i + distance < bytes.length; i += stride, count++) total += Math.abs(bytes[i + distance] - bytes[i]);
  return total / count;
}
