import { type Bounds, contains, type Point, squareAround, type Vector } from "../core/geometry.js";
import { length2 } from "../core/maths.js";
import { type Boulders, touchesBoulder } from "../core/surroundings.js";
import { distanceField } from "./distance-field.js";
import type { Terrain } from "./terrain.js";
import { distanceToWater, type Lattice, latticeOver, windowAround } from "./water-lattice.js";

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

/** Samples from `near` to the edge of the first square that is searched. Each next one is twice as wide. */
const FIRST_REACH = 16;

/** Finds a dry, gentle, clear disc of ground. Given `near`, it searches outward, and so is quick where one is close by. */
export function findSite(terrain: Terrain, boulders: Boulders, search: SiteSearch): Site | null {
  const { area, near } = search;
  const lattice = latticeOver(terrain, area, search.minWaterDistance);
  for (let reach = near ? FIRST_REACH * lattice.step : Infinity; ; reach *= 2) {
    const square = squareAround(near?.x ?? 0, near?.z ?? 0, reach);
    const coversArea = contains(square, area.minX, area.minZ) && contains(square, area.maxX, area.maxZ);
    const within = Math.min(near?.within ?? Infinity, coversArea ? Infinity : reach);
    const site = bestSiteWithin(terrain, boulders, search, lattice, within);
    if (site || coversArea) return site;
  }
}

/**
 * Screens sample points cheaply, with an approximate (chamfer) distance to water, then checks the best candidates
 * exactly until one passes.
 */
function bestSiteWithin(
  terrain: Terrain,
  boulders: Boulders,
  search: SiteSearch,
  lattice: Lattice,
  within: number,
): Site | null {
  const { area, near, radius, maxSlope, biomes, minWaterDistance, maxWaterDistance } = search;
  const { step } = lattice;
  const stride = Math.max(1, Math.floor(radius / (2 * step)), Math.floor(lattice.columns / 400));
  // Water further than this from a candidate decides nothing.
  const margin = Math.max(radius, minWaterDistance, maxWaterDistance < Infinity ? CHAMFER_ERROR * maxWaterDistance : 0);
  const window = windowAround(lattice, near?.x ?? 0, near?.z ?? 0, within + margin);
  const { columns, rows, firstColumn, firstRow } = window;
  const waterDistances = distanceField(window, (at) =>
    lattice.isWet(firstColumn + (at % columns), firstRow + Math.floor(at / columns)),
  ).values;

  const candidates: { x: number; z: number; cost: number }[] = [];
  for (let row = stride * Math.ceil(firstRow / stride); row < firstRow + rows; row += stride) {
    for (let column = stride * Math.ceil(firstColumn / stride); column < firstColumn + columns; column += stride) {
      const [x, z] = [lattice.xOf(column), lattice.zOf(row)];
      const roughDistance = waterDistances[(row - firstRow) * columns + column - firstColumn] * step;
      if (
        roughDistance <= radius ||
        roughDistance < minWaterDistance ||
        roughDistance > CHAMFER_ERROR * maxWaterDistance
      )
        continue;
      const distance = near ? length2(x - near.x, z - near.z) : 0;
      if (distance > within || !contains(area, x, z)) continue;
      const slope = terrain.slopeAt(x, z);
      if (slope <= maxSlope && (!biomes || biomes.includes(terrain.biomeAt(x, z))))
        candidates.push({ x, z, cost: near ? distance : slope });
    }
  }
  for (const { x, z } of candidates.sort((a, b) => a.cost - b.cost)) {
    if (!isBuildable(terrain, x, z, search) || touchesBoulder(boulders, x, z, radius)) continue;
    const waterDistance = distanceToWater(lattice, x, z);
    if (waterDistance < minWaterDistance || waterDistance > maxWaterDistance) continue;
    return { x, y: terrain.heightAt(x, z), z, biome: terrain.biomeAt(x, z), waterDistance };
  }
  return null;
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
