import { damagedFileError, fileError, unsupportedFileError } from "../errors.js";
import type { HeightmapFile } from "../heightmap.js";
import { checkSize, SHRINK_REMEDY } from "../limits.js";
import { type Compression, compressionOf } from "./compression.js";
import type { ReadNumber, Tag, TiffDirectory } from "./directory.js";
import { FLOAT_PREDICTOR, NO_PREDICTOR, type RowFormat } from "./predictors.js";

/** By the value of the SampleFormat tag. */
const SAMPLE_FORMATS: Partial<Record<number, string>> = { 1: "unsigned", 2: "signed", 3: "float" };
/** By the value of the PhotometricInterpretation tag. */
const COLOUR_MODELS: Partial<Record<number, TiffLayout["colourModel"]>> = {
  0: "grey",
  1: "grey",
  2: "RGB",
  3: "palette",
};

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

// Values of the PlanarConfiguration tag: the bands of a pixel lie together, or each band is stored by itself.
const CHUNKY = 1;
const PLANAR = 2;
// Values that stand in for a missing SampleFormat, PhotometricInterpretation or Compression tag.
const UNSIGNED_INTEGER = 1;
const BLACK_IS_ZERO = 1;
const NO_COMPRESSION = 1;

/** A tile may be larger than a small image, but only by this many pixels. */
const MAX_OVERHANG = 2048;
const MAX_DECODED_BYTES = 1_000_000_000;

/** How a TIFF's samples lie in the file. A block is a tile, or a strip, which is a tile as wide as the image. */
export interface TiffLayout extends RowFormat {
  readonly width: number;
  readonly height: number;
  readonly colourModel: "grey" | "RGB" | "palette";
  /** Such as "16-bit signed". */
  readonly sampleType: string;
  readonly readSample: ReadNumber;
  /** Whether each band has blocks of its own. */
  readonly separatePlanes: boolean;
  readonly tiled: boolean;
  readonly blockWidth: number;
  readonly blockHeight: number;
  readonly compression: Compression;
  /** The value of the Predictor tag, which says how each row was differenced before compression. */
  readonly predictor: number;
}

export function readLayout(file: HeightmapFile, directory: TiffDirectory): TiffLayout {
  const tagValue = (tag: Tag, fallback: number): number => directory.numbers(tag)[0] ?? fallback;
  const [width, height] = [tagValue("imageWidth", 0), tagValue("imageLength", 0)];
  checkSize(file, width, height);

  const bits = tagValue("bitsPerSample", 1);
  const sampleFormat = SAMPLE_FORMATS[tagValue("sampleFormat", UNSIGNED_INTEGER)] ?? "complex or untyped";
  const sampleType = `${bits}-bit ${sampleFormat}`;
  const readSample = SAMPLE_READERS[sampleType];
  const hasMixedBits = directory.numbers("bitsPerSample").some((other) => other !== bits);
  if (!readSample || hasMixedBits)
    throw unsupportedFileError(file, `a TIFF of ${hasMixedBits ? "mixed" : sampleType} samples`);
  const colourModel = COLOUR_MODELS[tagValue("photometricInterpretation", BLACK_IS_ZERO)];
  if (!colourModel) throw unsupportedFileError(file, "a TIFF in CMYK, YCbCr or Lab colour");
  const bands = tagValue("samplesPerPixel", 1);
  if (!Number.isInteger(bands) || bands < (colourModel === "RGB" ? 3 : 1))
    throw damagedFileError(file, `it claims ${bands} bands`);

  const compression = compressionOf(file, tagValue("compression", NO_COMPRESSION));
  const predictor = compression.usesPredictor ? tagValue("predictor", NO_PREDICTOR) : NO_PREDICTOR;
  if (predictor < NO_PREDICTOR || predictor > FLOAT_PREDICTOR) {
    throw unsupportedFileError(file, `a TIFF with predictor ${predictor}`);
  }
  const separatePlanes = tagValue("planarConfiguration", CHUNKY) === PLANAR;
  const tiled = tagValue("tileWidth", 0) > 0;
  return checkBlockSize(file, {
    width,
    height,
    colourModel,
    sampleType,
    readSample,
    sampleBytes: bits / 8,
    littleEndian: directory.littleEndian,
    // Samples from one pixel to the next.
    stride: separatePlanes ? 1 : bands,
    separatePlanes,
    tiled,
    blockWidth: tagValue("tileWidth", 0) || width,
    blockHeight: tiled ? tagValue("tileLength", 0) : Math.min(height, tagValue("rowsPerStrip", 0) || height),
    compression,
    predictor,
  });
}

function checkBlockSize(file: HeightmapFile, layout: TiffLayout): TiffLayout {
  const { width, height, blockWidth, blockHeight, stride, sampleBytes } = layout;
  const fits = (block: number, image: number): boolean =>
    Number.isInteger(block) && block > 0 && block <= image + MAX_OVERHANG;
  if (!fits(blockWidth, width) || !fits(blockHeight, height)) {
    throw damagedFileError(
      file,
      `it claims tiles of ${blockWidth} × ${blockHeight} in an image of ${width} × ${height}`,
    );
  }
  const paddedCells = Math.ceil(width / blockWidth) * blockWidth * Math.ceil(height / blockHeight) * blockHeight;
  const bytes = paddedCells * stride * sampleBytes;
  if (bytes <= MAX_DECODED_BYTES) return layout;
  const cause = `its bands unpack to ${bytes} bytes, and the limit is ${MAX_DECODED_BYTES}`;
  throw fileError(file, "limit-exceeded", cause, `${SHRINK_REMEDY}, and keep only the band of heights`);
}
