import { requireFinite, requireInRange } from "../core/arguments.js";
import { SkerryError } from "../core/errors.js";
import { type Bounds, type Point, squareAround } from "../core/geometry.js";
import { RADIANS_PER_DEGREE } from "../core/maths.js";
import { didYouMean } from "../core/nearest-name.js";
import { tan } from "../core/portable-maths.js";
import { findSite, type Site } from "../terrain/find-site.js";
import type { Terrain } from "../terrain/terrain.js";
import type { IslandWorld } from "./world.js";

const MAX_RADIUS_CELLS = 256;

export interface SiteOptions {
  /** All the ground this near the site must be dry, gentle and free of boulders. */
  readonly radius?: number;
  /** Degrees. */
  readonly maxSlope?: number;
  /** The biomes that its centre may have. */
  readonly biomes?: readonly string[];
  /** Metres from its centre to the sea, a lake or a stream. */
  readonly minWaterDistance?: number;
  readonly maxWaterDistance?: number;
  /** Find the site nearest this point, and no further from it than `within`. Without it, find the flattest. */
  readonly near?: Point;
  readonly within?: number;
}

export const SITE_OPTIONS = [
  "radius",
  "maxSlope",
  "biomes",
  "minWaterDistance",
  "maxWaterDistance",
  "near",
  "within",
] as const;

export function searchForSite({ terrain, boulders }: IslandWorld, options: SiteOptions): Site | null {
  const { radius = 3, maxSlope = 20, biomes, minWaterDistance = 0, maxWaterDistance = Infinity, near } = options;
  const { bounds, settings, spacing } = terrain.plan;
  const side = bounds.maxX - bounds.minX;
  const { within = settings.endless ? side / 2 : Infinity } = options;
  requireInRange("findSite", "radius", radius, 0, MAX_RADIUS_CELLS * spacing);
  requireInRange("findSite", "maxSlope", maxSlope, 0, 90);
  requireInRange("findSite", "minWaterDistance", minWaterDistance, 0, settings.endless ? side / 2 : Infinity);
  requireInRange("findSite", "maxWaterDistance", maxWaterDistance, minWaterDistance, Infinity);
  requireInRange("findSite", "within", within, 0, settings.endless ? side : Infinity);
  if (!near && options.within !== undefined)
    throw new SkerryError("invalid-argument", "findSite: within is a distance from near. Give both.");
  if (near) requireFinite("findSite near", { x: near.x, z: near.z });
  if (biomes) checkBiomes(terrain, biomes);
  const around = near ? squareAround(near.x, near.z, within) : bounds;
  const area = settings.endless ? around : intersect(around, bounds);
  if (area.minX >= area.maxX || area.minZ >= area.maxZ) return null;
  const maxGradient = tan(Math.min(maxSlope, 89.9) * RADIANS_PER_DEGREE);
  return findSite(terrain, boulders, {
    area,
    near: near && { x: near.x, z: near.z, within },
    radius,
    maxSlope: maxGradient,
    biomes,
    minWaterDistance,
    maxWaterDistance,
  });
}

function checkBiomes(terrain: Terrain, biomes: readonly string[]): void {
  const known = terrain.biomes.map(({ name }) => name);
  if (!Array.isArray(biomes))
    throw new SkerryError("invalid-argument", 'findSite: biomes must be a list, such as ["meadow"].');
  const unknown = biomes.find((biome) => !known.includes(biome));
  if (unknown === undefined) return;
  const remedy = `${didYouMean(String(unknown), known)}The biomes are ${known.join(", ")}.`;
  throw new SkerryError("invalid-argument", `findSite: there is no biome "${unknown}". ${remedy}`);
}

function intersect(a: Bounds, b: Bounds): Bounds {
  return {
    minX: Math.max(a.minX, b.minX),
    maxX: Math.min(a.maxX, b.maxX),
    minZ: Math.max(a.minZ, b.minZ),
    maxZ: Math.min(a.maxZ, b.maxZ),
  };
}
