import { inflateUpTo } from "../inflate.js";
import { charactersOf, joinBytes, viewOf } from "./bytes.js";
import type { HeightmapFile } from "./heightmap.js";
import { checkSize } from "./limits.js";
import { damaged, unsupported } from "./refusals.js";

const SIGNATURE_BYTES = 8;
/** The length, type and checksum around each chunk's data. */
const FRAME_BYTES = 12;
/** Encoders write at most one for each row, or for every few kilobytes. */
const MAX_CHUNKS = 200_000;
const ESSENTIAL_CHUNKS = ["IHDR", "PLTE", "IDAT", "IEND"];

const COLOUR_TYPES: Partial<Record<number, Pick<PngHeader, "kind" | "channels"> & { depths: number[] }>> = {
  0: { kind: "grey", channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { kind: "RGB", channels: 3, depths: [8, 16] },
  3: { kind: "palette", channels: 1, depths: [1, 2, 4, 8] },
  4: { kind: "grey and alpha", channels: 2, depths: [8, 16] },
  6: { kind: "RGBA", channels: 4, depths: [8, 16] },
};

type Pass = readonly [left: number, top: number, columnStep: number, rowStep: number];

const SINGLE_PASS: readonly Pass[] = [[0, 0, 1, 1]];
const INTERLACED_PASSES: readonly Pass[] = [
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
  readonly bits: number;
  readonly kind: "grey" | "RGB" | "palette" | "grey and alpha" | "RGBA";
  readonly channels: number;
  readonly interlaced: boolean;
}

interface Chunk {
  readonly type: string;
  readonly whole: Uint8Array;
  readonly data: Uint8Array;
}

/**
 * fast-png inflates whatever it is given, colour profiles too, and pads a short last row with zeros.
 * So it gets only the essential chunks, once their pixels are known to be just what the header promises.
 */
export function checkPng(file: HeightmapFile): { header: PngHeader; essentials: Uint8Array } {
  const chunks = essentialChunks(file);
  if (chunks.findLastIndex(({ type }) => type === "IHDR") !== 0) throw damaged(file, "its header is out of place");
  const header = readHeader(file, chunks[0].data);
  const stream = joinBytes(chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data));
  const promised = inflatedLength(header);
  if (inflateUpTo(promised, stream, "zlib") !== promised) {
    throw damaged(file, `its pixels do not match its size of ${header.width} × ${header.height}`);
  }
  const signature = file.bytes.subarray(0, SIGNATURE_BYTES);
  return { header, essentials: joinBytes([signature, ...chunks.map(({ whole }) => whole)]) };
}

function essentialChunks(file: HeightmapFile): Chunk[] {
  const { bytes } = file;
  const view = viewOf(bytes);
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_BYTES; at + FRAME_BYTES <= bytes.length; ) {
    const type = charactersOf(bytes, at + 4, 4);
    const whole = bytes.subarray(at, at + FRAME_BYTES + view.getUint32(at));
    if (ESSENTIAL_CHUNKS.includes(type)) chunks.push({ type, whole, data: whole.subarray(8, -4) });
    if (chunks.length > MAX_CHUNKS) throw damaged(file, `it has more than ${MAX_CHUNKS} chunks`);
    if (type === "IEND") return chunks;
    at += whole.length;
  }
  throw damaged(file, "it ends before the image does");
}

function readHeader(file: HeightmapFile, data: Uint8Array): PngHeader {
  const view = viewOf(data);
  const [width, height] = [view.getUint32(0), view.getUint32(4)];
  checkSize(file, width, height);
  const [bits, colourType, interlaced] = [data[8], COLOUR_TYPES[data[9]], data[12] === 1];
  if (!colourType?.depths.includes(bits)) throw damaged(file, "its header names no known kind of pixel");
  if (interlaced && bits < 8) {
    throw unsupported(file, `an interlaced ${bits}-bit PNG`, "Save it without interlacing, or with 8 or 16 bits");
  }
  return { width, height, bits, kind: colourType.kind, channels: colourType.channels, interlaced };
}

function inflatedLength({ width, height, bits, channels, interlaced }: PngHeader): number {
  let length = 0;
  for (const [left, top, columnStep, rowStep] of interlaced ? INTERLACED_PASSES : SINGLE_PASS) {
    const columns = Math.ceil((width - left) / columnStep);
    const rows = Math.ceil((height - top) / rowStep);
    // Each row starts with a byte that names its filter.
    if (columns > 0) length += rows * (1 + Math.ceil((columns * channels * bits) / 8));
  }
  return length;
}
