// The geotiff package is not used here. It reads the long strip lists and the predictor of a big-endian
// file as little-endian, and puts no bound on what a directory or a stream may allocate.

import { unsupportedFileError } from "../errors.js";
import type { Heightmap, HeightmapFile } from "../heightmap.js";
import { applyPalette } from "../palette.js";
import { checkEncodingFits, heightsFromPixels } from "../pixels.js";
import { markNoData, quantisationStepOf } from "../stored-values.js";
import { readSamples } from "./blocks.js";
import { readDirectory, type TiffDirectory } from "./directory.js";
import { readGeoreference } from "./georeference.js";
import { readLayout, type TiffLayout } from "./layout.js";

/** The value of the Orientation tag for an image whose first row is at the bottom. */
const ORIENTATION_BOTTOM_LEFT = 4;

interface Tiff {
  readonly directory: TiffDirectory;
  readonly layout: TiffLayout;
  readonly format: string;
}

/** Reads the first image of a TIFF, BigTIFF or GeoTIFF as a heightmap. */
export function readTiff(file: HeightmapFile): Heightmap {
  const directory = readDirectory(file);
  const layout = readLayout(file, directory);
  const { width, height, colourModel, sampleType, compression } = layout;
  const georeference = readGeoreference(directory, width, height);
  const sampleDescription = colourModel === "grey" ? sampleType : `${layout.sampleBytes * 8}-bit ${colourModel}`;
  const tiff = {
    directory,
    layout,
    format: `${georeference ? "GeoTIFF" : "TIFF"}, ${sampleDescription}, ${compression.title}`,
  };
  const heightmap =
    colourModel === "grey" ? readFirstBand(file, tiff, georeference?.metresPerValue) : readColours(file, tiff);
  if (georeference ? georeference.southUp : directory.numbers("orientation")[0] === ORIENTATION_BOTTOM_LEFT)
    reverseRows(heightmap);
  return { ...heightmap, cellSize: georeference?.cellSize };
}

/** `metresPerValue` is undefined for a plain TIFF, whose values have no known unit. */
function readFirstBand(file: HeightmapFile, { directory, layout, format }: Tiff, metresPerValue?: number): Heightmap {
  // One band cannot hold heights that are packed into red, green and blue.
  const [channels, hasExactRgb] = [1, false];
  checkEncodingFits(file, format, hasExactRgb);
  const values = readSamples(file, directory, layout, channels);
  markNoData(values, Number.parseFloat(directory.text("gdalNoData").replace(",", ".")));
  const scale = metresPerValue ?? 1;
  const step = quantisationStepOf(values) * scale;
  for (let i = 0; i < values.length; i++) values[i] *= scale;
  return { width: layout.width, height: layout.height, values, format, inMetres: metresPerValue !== undefined, step };
}

function readColours(file: HeightmapFile, { directory, layout, format }: Tiff): Heightmap {
  const { width, height, colourModel, sampleType, sampleBytes } = layout;
  if (sampleBytes > 2 || !sampleType.endsWith("unsigned")) {
    throw unsupportedFileError(file, `a colour TIFF of ${sampleType} samples`, "Save it with one grey channel");
  }
  const channels = colourModel === "RGB" ? 3 : 1;
  const samples = readSamples(file, directory, layout, channels);
  const pixels = { width, height, channels, bits: sampleBytes * 8, samples, format };
  return heightsFromPixels(file, colourModel === "RGB" ? pixels : applyPalette(file, pixels, readPalette(directory)));
}

/** In the ColorMap tag all the reds come first, then the greens and the blues, each in 16 bits. */
function readPalette(directory: TiffDirectory): number[][] {
  const levels = directory.numbers("colourMap");
  const length = Math.floor(levels.length / 3);
  return Array.from({ length }, (_, i) => [0, 1, 2].map((channel) => levels[channel * length + i] >> 8));
}

function reverseRows({ width, height, values }: Heightmap): void {
  for (let top = 0, bottom = (height - 1) * width; top < bottom; top += width, bottom -= width) {
    const row = values.slice(top, top + width);
    values.copyWithin(top, bottom, bottom + width);
    values.set(row, bottom);
  }
}
