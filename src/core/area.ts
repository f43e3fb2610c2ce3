import type * as z from "zod";
import type { areaSettings } from "./area-settings.js";
import { type Bounds, contains, squareAround } from "./geometry.js";
import { clamp, length2 } from "./maths.js";

/** A circle, a polygon, a path or a rectangle on the map. */
export type Area = z.output<typeof areaSettings>;

type Corner = readonly [x: number, z: number];

export function boundsOfArea(area: Area): Bounds {
  if ("radius" in area) return squareAround(area.x, area.z, area.radius);
  if ("polygon" in area) return boundsOfCorners(area.polygon, 0);
  return "path" in area ? boundsOfCorners(area.path, area.width / 2) : area;
}

export function isInArea(area: Area, x: number, z: number): boolean {
  if ("radius" in area) return length2(x - area.x, z - area.z) <= area.radius;
  if ("polygon" in area) return isInPolygon(area.polygon, x, z);
  if (!("path" in area)) return contains(area, x, z);
  for (let leg = 1; leg < area.path.length; leg++) {
    if (distanceToLeg(area.path[leg - 1], area.path[leg], x, z) <= area.width / 2) return true;
  }
  return false;
}

/** The same ground as several smaller areas, where it can be split. */
export function piecesOfArea(area: Area): Area[] {
  if (!("path" in area)) return [area];
  return area.path.slice(1).map((to, leg) => ({ path: [area.path[leg], to], width: area.width }));
}

function boundsOfCorners(points: readonly Corner[], margin: number): Bounds {
  const [xs, zs] = [points.map(([x]) => x), points.map(([, z]) => z)];
  return {
    minX: Math.min(...xs) - margin,
    maxX: Math.max(...xs) + margin,
    minZ: Math.min(...zs) - margin,
    maxZ: Math.max(...zs) + margin,
  };
}

/** A ray to the east crosses the outline an odd number of times from inside. */
function isInPolygon(polygon: readonly Corner[], x: number, z: number): boolean {
  let isInside = false;
  for (let index = 0, before = polygon.length - 1; index < polygon.length; before = index++) {
    const from = polygon[before];
    const to = polygon[index];
    if (from[1] > z === to[1] > z) continue;
    if (x < from[0] + ((z - from[1]) * (to[0] - from[0])) / (to[1] - from[1])) isInside = !isInside;
  }
  return isInside;
}

function distanceToLeg(from: Corner, to: Corner, x: number, z: number): number {
  const alongX = to[0] - from[0];
  const alongZ = to[1] - from[1];
  const reached = (x - from[0]) * alongX + (z - from[1]) * alongZ;
  const share = clamp(reached / (alongX * alongX + alongZ * alongZ || 1), 0, 1);
  return length2(x - from[0] - share * alongX, z - from[1] - share * alongZ);
}
