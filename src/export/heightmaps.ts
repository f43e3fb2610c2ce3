import { writeGrey16Png } from "../formats/write-png.js";
import { type HeightmapImage, toHeightmapImage } from "../island/heightmap-image.js";
import { type Grid, gridFrom, sampleGrid } from "../terrain/grid.js";
import { type ExportedFiles, writeManifest } from "./manifest.js";
import type { Snapshot } from "./snapshot.js";

/** A 16-bit heightmap, and a JSON file with its size and height range. */
export function heightmapFiles(snapshot: Snapshot, format: "png" | "raw", resolution?: number): ExportedFiles {
  const { heights, north, bounds } = snapshot;
  const image = toHeightmapImage(resolution ? resample(heights, resolution) : heights, north);
  const { width, height, minHeight, maxHeight } = image;
  const spacing = { x: (bounds.maxX - bounds.minX) / (width - 1), z: (bounds.maxZ - bounds.minZ) / (height - 1) };
  const metadata = { width, height, minHeight, maxHeight, spacing, bits: 16, byteOrder: "little" };
  return {
    [`heightmap.${format}`]: format === "png" ? writeGrey16Png(image, image.samples) : writeRaw(image),
    "heightmap.json": writeManifest(snapshot, metadata),
  };
}

/** Resamples to a square. Bilinear, since bicubic would overshoot at cliffs. */
function resample(grid: Grid, side: number): Grid {
  const [columnStep, rowStep] = [(grid.columns - 1) / (side - 1), (grid.rows - 1) / (side - 1)];
  return gridFrom({ columns: side, rows: side }, (column, row) => sampleGrid(grid, column * columnStep, row * rowStep));
}

/** Unsigned 16-bit little-endian samples, with no header. */
function writeRaw({ samples }: HeightmapImage): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * samples.length));
  for (let at = 0; at < samples.length; at++) view.setUint16(2 * at, samples[at], true);
  return new Uint8Array(view.buffer);
}
