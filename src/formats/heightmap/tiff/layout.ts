import type { HeightmapFile } from "../heightmap.js";
import { checkSize, SHRINK } from "../limits.js";
import { damaged, refusal, unsupported } from "../refusals.js";
import { type Compression, compressionOf } from "./compression.js";
import type { Directory, ReadNumber, Tag } from "./directory.js";
import { FLOAT_PREDICTOR, NO_PREDICTOR, type RowShape } from "./predictors.js";

const SAMPLE_FORMATS: Partial<Record<number, string>> = { 1: "unsigned", 2: "signed", 3: "float" };
const COLOUR_MODELS: Partial<Record<number, Layout["colours"]>> = { 0: "grey", 1: "grey", 2: "RGB", 3: "palette" };

const SAMPLE_READERS: Partial<Record<string, ReadNumber>> = {
  "8-bit unsigned": (view, offset) => view.getUint8(offset),
  "8-bit signed": (view, offset) => view.getInt8(offset),
  "16-bit unsigned": (view, offset, little) => view.getUint16(offset, little),
  "16-bit signed": (view, offset, little) => view.getInt16(offset, little),
  "32-bit unsigned": (view, offset, little) => view.getUint32(offset, little),
  "32-bit signed": (view, offset, little) => view.getInt32(offset, little),
  "32-bit float": (view, offset, little) => view.getFloat32(offset, little),
  "64-bit float": (view, offset, little) => view.getFloat64(offset, little),
};

const SEPARATE_PLANES = 2;
/** A tile may overhang a small image, but only by this much. */
const MAX_OVERHANG = 2048;
const MAX_DECODED_BYTES = 1_000_000_000;

/** How the samples lie in the file. A strip is treated as a tile as wide as the image, and both are blocks. */
export interface Layout extends RowShape {
  readonly width: number;
  readonly height: number;
  readonly colours: "grey" | "RGB" | "palette";
  readonly sampleType: string;
  readonly readSample: ReadNumber;
  readonly separatePlanes: boolean;
  readonly tiled: boolean;
  readonly blockWidth: number;
  readonly blockHeight: number;
  readonly compression: Compression;
  readonly predictor: number;
}

export function readLayout(file: HeightmapFile, directory: Directory): Layout {
  const first = (tag: Tag, fallback: number): number => directory.numbers(tag)[0] ?? fallback;
  const [width, height] = [first("width", 0), first("height", 0)];
  checkSize(file, width, height);

  const bits = first("bitsPerSample", 1);
  const sampleType = `${bits}-bit ${SAMPLE_FORMATS[first("sampleFormat", 1)] ?? "complex or untyped"}`;
  const readSample = SAMPLE_READERS[sampleType];
  const mixed = directory.numbers("bitsPerSample").some((other) => other !== bits);
  if (!readSample || mixed) throw unsupported(file, `a TIFF of ${mixed ? "mixed" : sampleType} samples`);
  const colours = COLOUR_MODELS[first("photometric", 1)];
  if (!colours) throw unsupported(file, "a TIFF in CMYK, YCbCr or Lab colour");
  const bands = first("samplesPerPixel", 1);
  if (!Number.isInteger(bands) || bands < (colours === "RGB" ? 3 : 1)) throw damaged(file, `it claims ${bands} bands`);

  const compression = compressionOf(file, first("compression", 1));
  const predictor = compression.predicts ? first("predictor", NO_PREDICTOR) : NO_PREDICTOR;
  if (predictor < NO_PREDICTOR || predictor > FLOAT_PREDICTOR) {
    throw unsupported(file, `a TIFF with predictor ${predictor}`);
  }
  const separatePlanes = first("planarConfiguration", 1) === SEPARATE_PLANES;
  const tiled = first("tileWidth", 0) > 0;
  return checkBlockSize(file, {
    width,
    height,
    colours,
    sampleType,
    readSample,
    sampleBytes: bits / 8,
    littleEndian: directory.littleEndian,
    stride: separatePlanes ? 1 : bands,
    separatePlanes,
    tiled,
    blockWidth: first("tileWidth", 0) || width,
    blockHeight: tiled ? first("tileHeight", 0) : Math.min(height, first("rowsPerStrip", 0) || height),
    compression,
    predictor,
  });
}

function checkBlockSize(file: HeightmapFile, layout: Layout): Layout {
  const { width, height, blockWidth, blockHeight, stride, sampleBytes } = layout;
  const fits = (block: number, image: number): boolean =>
    Number.isInteger(block) && block > 0 && block <= image + MAX_OVERHANG;
  if (!fits(blockWidth, width) || !fits(blockHeight, height)) {
    throw damaged(file, `it claims tiles of ${blockWidth} × ${blockHeight} in an image of ${width} × ${height}`);
  }
  const paddedCells = Math.ceil(width / blockWidth) * blockWidth * Math.ceil(height / blockHeight) * blockHeight;
  const bytes = paddedCells * stride * sampleBytes;
  if (bytes <= MAX_DECODED_BYTES) return layout;
  const cause = `its bands unpack to ${bytes} bytes, and the limit is ${MAX_DECODED_BYTES}`;
  throw refusal(file, "limit-exceeded", cause, `${SHRINK}, and keep only the band of heights`);
}
