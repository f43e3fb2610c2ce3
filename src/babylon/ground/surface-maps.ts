import { parseColour, type Rgb } from "../../core/colour.js";
import { clamp, smoothstep } from "../../core/maths.js";
import { BIOME, type Biome, isWater } from "../../terrain/biomes.js";
import type { Window } from "../../terrain/grid.js";
import { riseAlongX, riseAlongZ } from "../../terrain/heights.js";
import type { Region } from "../../terrain/region.js";
import type { Chore } from "../chores.js";
import type { Pixels } from "../shading/raw-texture.js";

/** The depth of lake water that the relief map's blue channel can hold. */
export const DEEPEST_FRESH = 8;
/** What grows in the cracks of rock and at the edge of sand. */
const SCRUB: Rgb = [112, 116, 70];
const VERTICES_PER_STEP = 2048;

/** One texel per vertex, so that the coarsest mesh is shaded as finely as the finest. */
export interface SurfaceMaps {
  /** The normal's x and z, the root of the depth of fresh water, and how rocky the ground is. */
  readonly relief: Pixels;
  /** The colour of what grows there, and how sandy it is. */
  readonly cover: Pixels;
}

export function createSurfaceMaps({ heights: { columns, rows } }: Region): SurfaceMaps {
  const blank = (): Pixels => ({ width: columns, height: rows, pixels: new Uint8Array(4 * columns * rows) });
  return { relief: blank(), cover: blank() };
}

export function* paintSurfaceMaps(
  maps: SurfaceMaps,
  region: Region,
  biomes: readonly Biome[],
  spacing: number,
  window: Window,
): Chore {
  const palette = new Uint32Array(Uint8Array.from(biomes.flatMap(coverOf)).buffer);
  const rowsPerStep = Math.ceil(VERTICES_PER_STEP / (window.lastColumn - window.firstColumn + 1));
  for (let row = window.firstRow; row <= window.lastRow; row++) {
    paintRow(maps, region, palette, spacing, row, window);
    if (row % rowsPerStep === 0) yield;
  }
}

function coverOf({ colour }: Biome, index: number): number[] {
  const isBare = isWater(index) || index === BIOME.beach || index === BIOME.rock;
  return [...(isBare ? SCRUB : parseColour(colour)), index === BIOME.beach || index === BIOME.sea ? 255 : 0];
}

function paintRow(
  maps: SurfaceMaps,
  region: Region,
  palette: Uint32Array,
  spacing: number,
  row: number,
  window: Window,
): void {
  const { columns, rows, values } = region.heights;
  const { biomes, waterLevels } = region;
  const relief = maps.relief.pixels;
  const cover = new Uint32Array(maps.cover.pixels.buffer);
  const south = row > 0 ? columns : 0;
  const north = row < rows - 1 ? columns : 0;
  for (let column = window.firstColumn, at = row * columns + column; column <= window.lastColumn; column++, at++) {
    const west = column > 0 ? at - 1 : at;
    const east = column < columns - 1 ? at + 1 : at;
    const fallX = -riseAlongX(region.heights, at, column, row) / (2 * spacing);
    const fallZ = -riseAlongZ(region.heights, at, column, row) / (2 * spacing);
    const upright = 1 / Math.sqrt(fallX * fallX + 1 + fallZ * fallZ);
    const depth = values[at] < 0 ? 0 : clamp(waterLevels.values[at] - values[at], 0, DEEPEST_FRESH);
    const rocksBeside =
      isRock(biomes[west]) + isRock(biomes[east]) + isRock(biomes[at - south]) + isRock(biomes[at + north]);
    const rock = isWater(biomes[at]) ? smoothstep(0.97, 0.88, upright) : 0.3 * isRock(biomes[at]) + 0.175 * rocksBeside;
    relief[4 * at] = 128 + 127 * fallX * upright;
    relief[4 * at + 1] = 128 + 127 * fallZ * upright;
    relief[4 * at + 2] = 255 * Math.sqrt(depth / DEEPEST_FRESH);
    relief[4 * at + 3] = 255 * rock;
    cover[at] = palette[biomes[at]];
  }
}

function isRock(biome: number): number {
  return biome === BIOME.rock ? 1 : 0;
}
