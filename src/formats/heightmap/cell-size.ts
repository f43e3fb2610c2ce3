import { cos, exp } from "../../core/portable-maths.js";
import type { CellSize } from "./heightmap.js";

// The WGS 84 ellipsoid. Its radius is in metres.
const EQUATORIAL_RADIUS = 6_378_137;
const ECCENTRICITY_SQUARED = 0.00669437999014;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** Undefined unless both sides are positive and finite: a bad cell size is no reason to refuse good heights. */
export function cellSizeFromMetres(x: number, z: number): CellSize | undefined {
  return x > 0 && z > 0 && Number.isFinite(x + z) ? { x, z } : undefined;
}

/** The size in metres of a cell that spans `x` degrees of longitude and `z` degrees of latitude. */
export function cellSizeFromDegrees(x: number, z: number, latitude: number): CellSize | undefined {
  if (!(Math.abs(latitude) < 90)) return undefined;
  const cosine = cos(latitude * RADIANS_PER_DEGREE);
  const curvatureTerm = 1 - ECCENTRICITY_SQUARED * (1 - cosine * cosine);
  // The radii of curvature: in the prime vertical (east to west), and in the meridian (north to south).
  const eastRadius = EQUATORIAL_RADIUS / Math.sqrt(curvatureTerm);
  const northRadius = (eastRadius * (1 - ECCENTRICITY_SQUARED)) / curvatureTerm;
  return cellSizeFromMetres(x * RADIANS_PER_DEGREE * eastRadius * cosine, z * RADIANS_PER_DEGREE * northRadius);
}

/**
 * The size on the ground of a cell of `x` by `z` Web Mercator metres, `northing` of them north of the equator. Those
 * metres are true only at the equator: at 60° they cover half as much ground.
 */
export function cellSizeFromWebMercator(x: number, z: number, northing: number): CellSize | undefined {
  const radians = northing / EQUATORIAL_RADIUS;
  if (!(Math.abs(radians) <= Math.PI)) return undefined;
  const scaleFactor = (exp(radians) + exp(-radians)) / 2;
  return cellSizeFromMetres(x / scaleFactor, z / scaleFactor);
}
