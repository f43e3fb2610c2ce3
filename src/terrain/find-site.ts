import type { Bounds, Point, Vector } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import { type Boulders, touchesBoulder } from "../core/surroundings.js";
import { distanceField } from "./distance-field.js";
import type { Terrain } from "./terrain.js";

const MOST_SAMPLES = 1024;
/** A chamfer distance is at most this many times the true one. */
const CHAMFER_ERROR = 1.09;

/** Ground that is in use already, and is offered only when asked for. */
const TAKEN = ["pad", "field"];

export interface SiteSearch {
  readonly area: Bounds;
  /** The nearest fitting site to this wins. Without it, the flattest does. */
  readonly near?: Point & { readonly within: number };
  readonly radius: number;
  /** Rise over run. */
  readonly maxSlope: number;
  readonly biomes?: readonly string[];
  readonly minWaterDistance: number;
  readonly maxWaterDistance: number;
}

export interface Site extends Vector {
  readonly biome: string;
  /** Metres from the centre to the nearest water, or Infinity if there is none in or round the area searched. */
  readonly waterDistance: number;
}

/** Screens the ground's vertices cheaply, then checks the best in full until one passes. */
export function findSite(terrain: Terrain, boulders: Boulders, search: SiteSearch): Site | null {
  const { area, near, radius, maxSlope, biomes, minWaterDistance, maxWaterDistance } = search;
  const samples = sampleWater(terrain, area, minWaterDistance);
  const { columns, step, xOf, zOf } = samples;
  const toWater = distanceField(samples, (at) => samples.isWet[at] === 1).values;
  const stride = Math.max(1, Math.floor(radius / (2 * step)), Math.floor(columns / 400));

  const candidates: { x: number; z: number; column: number; row: number; rank: number }[] = [];
  for (let row = 0; row < samples.rows; row += stride) {
    for (let column = 0; column < columns; column += stride) {
      const [x, z] = [xOf(column), zOf(row)];
      const rough = toWater[row * columns + column] * step;
      if (rough <= radius || rough < minWaterDistance || rough > CHAMFER_ERROR * maxWaterDistance) continue;
      if (x < area.minX || x > area.maxX || z < area.minZ || z > area.maxZ) continue;
      const slope = terrain.slopeAt(x, z);
      if (slope > maxSlope || (biomes && !biomes.includes(terrain.biomeAt(x, z)))) continue;
      const rank = near ? length2(x - near.x, z - near.z) : slope;
      if (!near || rank <= near.within) candidates.push({ x, z, column, row, rank });
    }
  }
  for (const { x, z, column, row } of candidates.sort((a, b) => a.rank - b.rank)) {
    if (!isBuildable(terrain, x, z, search) || touchesBoulder(boulders, x, z, radius)) continue;
    const waterDistance = step * nearestWet(samples, column, row, toWater[row * columns + column]);
    if (waterDistance < minWaterDistance || waterDistance > maxWaterDistance) continue;
    return { x, y: terrain.heightAt(x, z), z, biome: terrain.biomeAt(x, z), waterDistance };
  }
  return null;
}

interface Samples {
  readonly columns: number;
  readonly rows: number;
  readonly step: number;
  readonly isWet: Uint8Array;
  xOf(column: number): number;
  zOf(row: number): number;
}

/** The samples lie on vertices, and reach a margin beyond the area so that water just outside it counts. */
function sampleWater(terrain: Terrain, area: Bounds, margin: number): Samples {
  const { spacing, bounds } = terrain.plan;
  const longer = Math.max(area.maxX - area.minX, area.maxZ - area.minZ);
  const step = spacing * Math.ceil(longer / spacing / MOST_SAMPLES);
  const reach = Math.min(margin, longer) + step;
  const firstColumn = Math.floor((area.minX - reach - bounds.minX) / step);
  const firstRow = Math.floor((area.minZ - reach - bounds.minZ) / step);
  const columns = Math.ceil((area.maxX + reach - bounds.minX) / step) - firstColumn + 1;
  const rows = Math.ceil((area.maxZ + reach - bounds.minZ) / step) - firstRow + 1;
  const xOf = (column: number): number => bounds.minX + (firstColumn + column) * step;
  const zOf = (row: number): number => bounds.minZ + (firstRow + row) * step;
  const isWet = new Uint8Array(columns * rows).map((_, at) =>
    Number(terrain.waterAt(xOf(at % columns), zOf(Math.floor(at / columns))) > 0),
  );
  return { columns, rows, step, isWet, xOf, zOf };
}

/** Whether both triangles of every cell under a disc are dry, free and gentle enough. */
function isBuildable(terrain: Terrain, x: number, z: number, { radius, maxSlope, biomes }: SiteSearch): boolean {
  const { spacing } = terrain.plan;
  const cells = Math.ceil(radius / spacing);
  for (let row = -cells - 1; row <= cells; row++) {
    for (let column = -cells - 1; column <= cells; column++) {
      if (spacing * length2(Math.max(column, -column - 1), Math.max(row, -row - 1)) > radius) continue;
      for (const side of [1 / 3, 2 / 3]) {
        const [atX, atZ] = [x + (column + side) * spacing, z + (row + 1 - side) * spacing];
        if (terrain.slopeAt(atX, atZ) > maxSlope || terrain.waterAt(atX, atZ) > 0) return false;
        const biome = terrain.biomeAt(atX, atZ);
        if (TAKEN.includes(biome) && !biomes?.includes(biome)) return false;
      }
    }
  }
  return true;
}

function nearestWet({ columns, rows, isWet }: Samples, column: number, row: number, atMost: number): number {
  if (atMost > 2 * (columns + rows)) return Infinity;
  let least = atMost;
  for (let j = Math.max(0, Math.floor(row - atMost)); j <= Math.min(rows - 1, row + atMost); j++) {
    for (let i = Math.max(0, Math.floor(column - atMost)); i <= Math.min(columns - 1, column + atMost); i++) {
      if (isWet[j * columns + i]) least = Math.min(least, length2(i - column, j - row));
    }
  }
  return least;
}
