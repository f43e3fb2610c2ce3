// The geotiff package is not used here. It reads the long strip lists and the predictor of a big-endian
// file as little-endian, and puts no bound on what a directory or a stream may allocate.
import type { Heightmap, HeightmapFile } from "../heightmap.js";
import { applyPalette } from "../palette.js";
import { checkEncodingFits, heightsFromPixels } from "../pixels.js";
import { unsupported } from "../refusals.js";
import { markVoids, stepOf } from "../stored-values.js";
import { readSamples } from "./blocks.js";
import { type Directory, readDirectory } from "./directory.js";
import { readGeoreference } from "./georeference.js";
import { type Layout, readLayout } from "./layout.js";

const BOTTOM_ROW_FIRST = 4;

interface Tiff {
  readonly directory: Directory;
  readonly layout: Layout;
  readonly format: string;
}

export function readTiff(file: HeightmapFile): Heightmap {
  const directory = readDirectory(file);
  const layout = readLayout(file, directory);
  const { width, height, colours, sampleType, compression } = layout;
  const place = readGeoreference(directory, width, height);
  const samples = colours === "grey" ? sampleType : `${layout.sampleBytes * 8}-bit ${colours}`;
  const tiff = { directory, layout, format: `${place ? "GeoTIFF" : "TIFF"}, ${samples}, ${compression.title}` };
  const heightmap = colours === "grey" ? readFirstBand(file, tiff, place?.metresPerValue) : readColours(file, tiff);
  if (place ? place.southUp : directory.numbers("orientation")[0] === BOTTOM_ROW_FIRST) reverseRows(heightmap);
  return { ...heightmap, cellSize: place?.cellSize };
}

function readFirstBand(file: HeightmapFile, { directory, layout, format }: Tiff, metresPerValue?: number): Heightmap {
  checkEncodingFits(file, format, false);
  const values = readSamples(file, directory, layout, 1);
  markVoids(values, Number.parseFloat(directory.text("noData").replace(",", ".")));
  const scale = metresPerValue ?? 1;
  const step = stepOf(values) * scale;
  for (let i = 0; i < values.length; i++) values[i] *= scale;
  return { width: layout.width, height: layout.height, values, format, inMetres: metresPerValue !== undefined, step };
}

function readColours(file: HeightmapFile, { directory, layout, format }: Tiff): Heightmap {
  const { width, height, colours, sampleType, sampleBytes } = layout;
  if (sampleBytes > 2 || !sampleType.endsWith("unsigned")) {
    throw unsupported(file, `a colour TIFF of ${sampleType} samples`, "Save it with one grey channel");
  }
  const channels = colours === "RGB" ? 3 : 1;
  const samples = readSamples(file, directory, layout, channels);
  const pixels = { width, height, channels, bits: sampleBytes * 8, samples, format };
  return heightsFromPixels(file, colours === "RGB" ? pixels : applyPalette(file, pixels, readPalette(directory)));
}

/** All the reds come first, then the greens and the blues, each in 16 bits. */
function readPalette(directory: Directory): number[][] {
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
