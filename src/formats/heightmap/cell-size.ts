import { cos, exp } from "../../core/portable-maths.js";
import type { CellSize } from "./heightmap.js";

// The WGS 84 ellipsoid.
const EQUATOR_RADIUS = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669437999014;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** Nothing, unless both sides are real lengths: a bad cell size is no reason to refuse good heights. */
export function cellInMetres(x: number, z: number): CellSize | undefined {
  return x > 0 && z > 0 && Number.isFinite(x + z) ? { x, z } : undefined;
}

export function cellFromDegrees(x: number, z: number, latitude: number): CellSize | undefined {
  if (!(Math.abs(latitude) < 90)) return undefined;
  const cosine = cos(latitude * RADIANS_PER_DEGREE);
  const squash = 1 - ECCENTRICITY_SQUARED * (1 - cosine * cosine);
  const eastRadius = EQUATOR_RADIUS / Math.sqrt(squash);
  const northRadius = (eastRadius * (1 - ECCENTRICITY_SQUARED)) / squash;
  return cellInMetres(x * RADIANS_PER_DEGREE * eastRadius * cosine, z * RADIANS_PER_DEGREE * northRadius);
}

/** Web Mercator's metres are true only at the equator. At 60° they cover half as much ground. */
export function cellFromWebMercator(x: number, z: number, northing: number): CellSize | undefined {
  const radians = northing / EQUATOR_RADIUS;
  if (!(Math.abs(radians) <= Math.PI)) return undefined;
  const stretch = (exp(radians) + exp(-radians)) / 2;
  return cellInMetres(x / stretch, z / stretch);
}
