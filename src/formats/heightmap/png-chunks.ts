import { inflateUpTo } from "../inflate.js";
import { concatBytes, dataViewOf, readLatin1 } from "./bytes.js";
import { damagedFileError, unsupportedFileError } from "./errors.js";
import type { HeightmapFile } from "./heightmap.js";
import { checkSize } from "./limits.js";

const SIGNATURE_BYTES = 8;
/** A chunk is a 4-byte length, a 4-byte type, its data, and a 4-byte CRC. */
const CHUNK_TYPE_OFFSET = 4;
const CHUNK_TYPE_BYTES = 4;
const CHUNK_DATA_OFFSET = 8;
const CRC_BYTES = 4;
const CHUNK_OVERHEAD_BYTES = CHUNK_DATA_OFFSET + CRC_BYTES;
/** Encoders write at most one IDAT chunk for each row, or for every few kilobytes. */
const MAX_CHUNKS = 200_000;
/** The header, the palette, the image data and the end. Every other chunk is ancillary. */
const CRITICAL_CHUNKS = ["IHDR", "PLTE", "IDAT", "IEND"];

/** Byte offsets within the IHDR chunk's data. */
const IHDR = { width: 0, height: 4, bitDepth: 8, colourType: 9, interlaceMethod: 12 } as const;
const ADAM7_INTERLACE = 1;

/** By the IHDR chunk's colour type code. */
const COLOUR_TYPES: Partial<Record<number, Pick<PngHeader, "colourType" | "channels"> & { bitDepths: number[] }>> = {
  0: { colourType: "grey", channels: 1, bitDepths: [1, 2, 4, 8, 16] },
  2: { colourType: "RGB", channels: 3, bitDepths: [8, 16] },
  3: { colourType: "palette", channels: 1, bitDepths: [1, 2, 4, 8] },
  4: { colourType: "grey and alpha", channels: 2, bitDepths: [8, 16] },
  6: { colourType: "RGBA", channels: 4, bitDepths: [8, 16] },
};

/** The pixels that one interlace pass holds: the first one, and the steps to the others. */
type Pass = readonly [left: number, top: number, columnStep: number, rowStep: number];

const SINGLE_PASS: readonly Pass[] = [[0, 0, 1, 1]];
const ADAM7_PASSES: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export interface PngHeader {
  readonly width: number;
  readonly height: number;
  /** Bits in each sample. */
  readonly bits: number;
  readonly colourType: "grey" | "RGB" | "palette" | "grey and alpha" | "RGBA";
  readonly channels: number;
  readonly interlaced: boolean;
}

interface Chunk {
  readonly type: string;
  /** The whole chunk, with its length, type and CRC. */
  readonly wholeChunk: Uint8Array;
  readonly data: Uint8Array;
}

/**
 * Returns the header, and a copy of the PNG with only its critical chunks, once the image data is known to inflate to
 * exactly the size that the header gives. fast-png needs this guard: it inflates whatever it is given, colour profiles
 * too, and pads a short last row with zeros.
 */
export function checkPng(file: HeightmapFile): { header: PngHeader; strippedPng: Uint8Array } {
  const chunks = readCriticalChunks(file);
  if (chunks.findLastIndex(({ type }) => type === "IHDR") !== 0)
    throw damagedFileError(file, "its header is out of place");
  const header = readHeader(file, chunks[0].data);
  const imageData = concatBytes(chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data));
  const expectedLength = inflatedLength(header);
  if (inflateUpTo(expectedLength, imageData, "zlib") !== expectedLength) {
    throw damagedFileError(file, `its pixels do not match its size of ${header.width} × ${header.height}`);
  }
  const signature = file.bytes.subarray(0, SIGNATURE_BYTES);
  return { header, strippedPng: concatBytes([signature, ...chunks.map(({ wholeChunk }) => wholeChunk)]) };
}

function readCriticalChunks(file: HeightmapFile): Chunk[] {
  const { bytes } = file;
  const view = dataViewOf(bytes);
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_BYTES; at + CHUNK_OVERHEAD_BYTES <= bytes.length; ) {
    const type = readLatin1(bytes, at + CHUNK_TYPE_OFFSET, CHUNK_TYPE_BYTES);
    const wholeChunk = bytes.subarray(at, at + CHUNK_OVERHEAD_BYTES + view.getUint32(at));
    if (CRITICAL_CHUNKS.includes(type))
      chunks.push({ type, wholeChunk, data: wholeChunk.subarray(CHUNK_DATA_OFFSET, -CRC_BYTES) });
    if (chunks.length > MAX_CHUNKS) throw damagedFileError(file, `it has more than ${MAX_CHUNKS} chunks`);
    if (type === "IEND") return chunks;
    at += wholeChunk.length;
  }
  throw damagedFileError(file, "it ends before the image does");
}

function readHeader(file: HeightmapFile, data: Uint8Array): PngHeader {
  const view = dataViewOf(data);
  const [width, height] = [view.getUint32(IHDR.width), view.getUint32(IHDR.height)];
  checkSize(file, width, height);
  const bits = data[IHDR.bitDepth];
  const pixelFormat = COLOUR_TYPES[data[IHDR.colourType]];
  const interlaced = data[IHDR.interlaceMethod] === ADAM7_INTERLACE;
  if (!pixelFormat?.bitDepths.includes(bits)) throw damagedFileError(file, "its header names no known kind of pixel");
  if (interlaced && bits < 8) {
    throw unsupportedFileError(
      file,
      `an interlaced ${bits}-bit PNG`,
      "Save it without interlacing, or with 8 or 16 bits",
    );
  }
  return { width, height, bits, colourType: pixelFormat.colourType, channels: pixelFormat.channels, interlaced };
}

/** How many bytes the image data must inflate to. */
function inflatedLength({ width, height, bits, channels, interlaced }: PngHeader): number {
  let length = 0;
  for (const [left, top, columnStep, rowStep] of interlaced ? ADAM7_PASSES : SINGLE_PASS) {
    const columns = Math.ceil((width - left) / columnStep);
    const rows = Math.ceil((height - top) / rowStep);
    // Each scanline starts with a filter-type byte.
    if (columns > 0) length += rows * (1 + Math.ceil((columns * channels * bits) / 8));
  }
  return length;
}
