import type { Bounds, Point, Vector } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import { type Boulders, touchesBoulder } from "../core/surroundings.js";
import { distanceField } from "./distance-field.js";
import type { Terrain } from "./terrain.js";

const MAX_SAMPLES_PER_SIDE = 1024;
/** A chamfer distance is at most this many times the true one. */
const CHAMFER_ERROR = 1.09;

/** Building pads and crop fields, which are offered only if the search lists them. */
const OCCUPIED_BIOMES = ["pad", "field"];

/** What a building site must satisfy. Lengths are in metres. */
export interface SiteSearch {
  readonly area: Bounds;
  /** The valid site nearest to this point wins. If it is left out, the flattest wins. */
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

/**
 * Finds a dry, gentle, clear disc of ground. It screens sample points cheaply, with an approximate (chamfer) distance
 * to water, then checks the best candidates exactly until one passes.
 */
export function findSite(terrain: Terrain, boulders: Boulders, search: SiteSearch): Site | null {
  const { area, near, radius, maxSlope, biomes, minWaterDistance, maxWaterDistance } = search;
  const samples = sampleWater(terrain, area, minWaterDistance);
  const { columns, step, xOf, zOf } = samples;
  const waterDistances = distanceField(samples, (at) => samples.isWet[at] === 1).values;
  const stride = Math.max(1, Math.floor(radius / (2 * step)), Math.floor(columns / 400));

  const candidates: { x: number; z: number; column: number; row: number; cost: number }[] = [];
  for (let row = 0; row < samples.rows; row += stride) {
    for (let column = 0; column < columns; column += stride) {
      const [x, z] = [xOf(column), zOf(row)];
      const roughDistance = waterDistances[row * columns + column] * step;
      if (
        roughDistance <= radius ||
        roughDistance < minWaterDistance ||
        roughDistance > CHAMFER_ERROR * maxWaterDistance
      )
        continue;
      if (x < area.minX || x > area.maxX || z < area.minZ || z > area.maxZ) continue;
      const slope = terrain.slopeAt(x, z);
      if (slope > maxSlope || (biomes && !biomes.includes(terrain.biomeAt(x, z)))) continue;
      const cost = near ? length2(x - near.x, z - near.z) : slope;
      if (!near || cost <= near.within) candidates.push({ x, z, column, row, cost });
    }
  }
  for (const { x, z, column, row } of candidates.sort((a, b) => a.cost - b.cost)) {
    if (!isBuildable(terrain, x, z, search) || touchesBoulder(boulders, x, z, radius)) continue;
    const waterDistance = step * exactWaterDistance(samples, column, row, waterDistances[row * columns + column]);
    if (waterDistance < minWaterDistance || waterDistance > maxWaterDistance) continue;
    return { x, y: terrain.heightAt(x, z), z, biome: terrain.biomeAt(x, z), waterDistance };
  }
  return null;
}

/** A grid of points, `step` metres apart, that records which of them are under water. */
interface WaterSamples {
  readonly columns: number;
  readonly rows: number;
  readonly step: number;
  readonly isWet: Uint8Array;
  xOf(column: number): number;
  zOf(row: number): number;
}

/** The samples lie on vertices, and reach a margin beyond the area so that water just outside it counts. */
function sampleWater(terrain: Terrain, area: Bounds, margin: number): WaterSamples {
  const { spacing, bounds } = terrain.plan;
  const longerSide = Math.max(area.maxX - area.minX, area.maxZ - area.minZ);
  const step = spacing * Math.ceil(longerSide / spacing / MAX_SAMPLES_PER_SIDE);
  const reach = Math.min(margin, longerSide) + step;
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
      // The centroids of the cell's two triangles.
      for (const offset of [1 / 3, 2 / 3]) {
        const [atX, atZ] = [x + (column + offset) * spacing, z + (row + 1 - offset) * spacing];
        if (terrain.slopeAt(atX, atZ) > maxSlope || terrain.waterAt(atX, atZ) > 0) return false;
        const biome = terrain.biomeAt(atX, atZ);
        if (OCCUPIED_BIOMES.includes(biome) && !biomes?.includes(biome)) return false;
      }
    }
  }
  return true;
}

/**
 * The Euclidean distance, in samples, to the nearest wet one. `upperBound` is the chamfer distance, which limits the
 * search.
 */
function exactWaterDistance(
  { columns, rows, isWet }: WaterSamples,
  column: number,
  row: number,
  upperBound: number,
): number {
  if (upperBound > 2 * (columns + rows)) return Infinity;
  let nearest = upperBound;
  for (let j = Math.max(0, Math.floor(row - upperBound)); j <= Math.min(rows - 1, row + upperBound); j++) {
    for (let i = Math.max(0, Math.floor(column - upperBound)); i <= Math.min(columns - 1, column + upperBound); i++) {
      if (isWet[j * columns + i]) nearest = Math.min(nearest, length2(i - column, j - row));
    }
  }
  return nearest;
}
