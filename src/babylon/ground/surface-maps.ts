import { parseColour, type Rgb } from "../../core/colour.js";
import { clamp, smoothstep } from "../../core/maths.js";
import { BIOME, type Biome, isWater } from "../../terrain/biomes.js";
import type { GridWindow } from "../../terrain/grid.js";
import { riseAlongX, riseAlongZ } from "../../terrain/heights.js";
import type { Region } from "../../terrain/region.js";
import type { FrameTask } from "../frame-tasks.js";
import type { Pixels } from "../shading/raw-texture.js";

/** Metres of lake water that the normal map's blue channel can hold. */
export const MAX_FRESH_DEPTH = 8;
/** The colour of what grows in the cracks of rock and at the edge of sand. */
const SCRUB_COLOUR: Rgb = [112, 116, 70];
const VERTICES_PER_YIELD = 2048;

/** A region's normal map and splat map. With a texel per vertex, a coarse mesh is shaded as finely as the finest. */
export interface SurfaceMaps {
  /** The normal's x and z, the square root of the depth of fresh water, and the weight of rock. */
  readonly normals: Pixels;
  /** The colour of the vegetation, and the weight of sand. */
  readonly splat: Pixels;
}

export function createSurfaceMaps({ heights: { columns, rows } }: Region): SurfaceMaps {
  const blank = (): Pixels => ({ width: columns, height: rows, pixels: new Uint8Array(4 * columns * rows) });
  return { normals: blank(), splat: blank() };
}

/** Paints the texels within a window of the region's grid. `spacing` is the metres between vertices. */
export function* paintSurfaceMaps(
  maps: SurfaceMaps,
  region: Region,
  biomes: readonly Biome[],
  spacing: number,
  window: GridWindow,
): FrameTask {
  const palette = new Uint32Array(Uint8Array.from(biomes.flatMap(splatTexelOf)).buffer);
  const rowsPerYield = Math.ceil(VERTICES_PER_YIELD / (window.lastColumn - window.firstColumn + 1));
  for (let row = window.firstRow; row <= window.lastRow; row++) {
    paintRow(maps, region, palette, spacing, row, window);
    if (row % rowsPerYield === 0) yield;
  }
}

function splatTexelOf({ colour }: Biome, index: number): number[] {
  const isBare = isWater(index) || index === BIOME.beach || index === BIOME.rock;
  return [...(isBare ? SCRUB_COLOUR : parseColour(colour)), index === BIOME.beach || index === BIOME.sea ? 255 : 0];
}

function paintRow(
  maps: SurfaceMaps,
  region: Region,
  palette: Uint32Array,
  spacing: number,
  row: number,
  window: GridWindow,
): void {
  const { columns, rows, values } = region.heights;
  const { biomes, waterLevels } = region;
  const normals = maps.normals.pixels;
  const splat = new Uint32Array(maps.splat.pixels.buffer);
  const south = row > 0 ? columns : 0;
  const north = row < rows - 1 ? columns : 0;
  for (
    let column = window.firstColumn, vertex = row * columns + column;
    column <= window.lastColumn;
    column++, vertex++
  ) {
    const west = column > 0 ? vertex - 1 : vertex;
    const east = column < columns - 1 ? vertex + 1 : vertex;
    const slopeX = -riseAlongX(region.heights, vertex, column, row) / (2 * spacing);
    const slopeZ = -riseAlongZ(region.heights, vertex, column, row) / (2 * spacing);
    const normalY = 1 / Math.sqrt(slopeX * slopeX + 1 + slopeZ * slopeZ);
    const depth = values[vertex] < 0 ? 0 : clamp(waterLevels.values[vertex] - values[vertex], 0, MAX_FRESH_DEPTH);
    const rocksBeside =
      isRock(biomes[west]) + isRock(biomes[east]) + isRock(biomes[vertex - south]) + isRock(biomes[vertex + north]);
    const rock = isWater(biomes[vertex])
      ? smoothstep(0.97, 0.88, normalY)
      : 0.3 * isRock(biomes[vertex]) + 0.175 * rocksBeside;
    normals[4 * vertex] = 128 + 127 * slopeX * normalY;
    normals[4 * vertex + 1] = 128 + 127 * slopeZ * normalY;
    normals[4 * vertex + 2] = 255 * Math.sqrt(depth / MAX_FRESH_DEPTH);
    normals[4 * vertex + 3] = 255 * rock;
    splat[vertex] = palette[biomes[vertex]];
  }
}

function isRock(biome: number): number {
  return biome === BIOME.rock ? 1 : 0;
}
