import type * as z from "zod/mini";
import type { areaSettings } from "./area-settings.js";
import { type Bounds, contains, squareAround } from "./geometry.js";
import { clamp, length2 } from "./maths.js";

/** A circle, a polygon, a path or a rectangle on the map. */
export type Area = z.output<typeof areaSettings>;

type Vertex = readonly [x: number, z: number];

export function boundsOfArea(area: Area): Bounds {
  if ("radius" in area) return squareAround(area.x, area.z, area.radius);
  if ("polygon" in area) return boundsOfVertices(area.polygon, 0);
  return "path" in area ? boundsOfVertices(area.path, area.width / 2) : area;
}

/** Tests every edge of the area. For many points, `createAreaTest` in area-index.ts is faster. */
export function isInArea(area: Area, x: number, z: number): boolean {
  if ("radius" in area) return length2(x - area.x, z - area.z) <= area.radius;
  if ("polygon" in area) return isInPolygon(area.polygon, x, z);
  if (!("path" in area)) return contains(area, x, z);
  for (let index = 1; index < area.path.length; index++) {
    const from = area.path[index - 1];
    const to = area.path[index];
    if (distanceToSegment(from[0], from[1], to[0], to[1], x, z) <= area.width / 2) return true;
  }
  return false;
}

/** Splits a path into one area for each segment. Any other area stays whole. */
export function piecesOfArea(area: Area): Area[] {
  if (!("path" in area)) return [area];
  return area.path.slice(1).map((to, index) => ({ path: [area.path[index], to], width: area.width }));
}

/** Whether a ray from (x, z) toward +x crosses the segment from a to b. */
export function rayCrossesSegment(ax: number, az: number, bx: number, bz: number, x: number, z: number): boolean {
  return az > z !== bz > z && x < ax + ((z - az) * (bx - ax)) / (bz - az);
}

/** The distance from (x, z) to the nearest point of the segment from a to b. */
export function distanceToSegment(ax: number, az: number, bx: number, bz: number, x: number, z: number): number {
  const alongX = bx - ax;
  const alongZ = bz - az;
  const projection = (x - ax) * alongX + (z - az) * alongZ;
  const t = clamp(projection / (alongX * alongX + alongZ * alongZ || 1), 0, 1);
  return length2(x - ax - t * alongX, z - az - t * alongZ);
}

function boundsOfVertices(vertices: readonly Vertex[], margin: number): Bounds {
  let [minX, maxX, minZ, maxZ] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const vertex of vertices) {
    minX = Math.min(minX, vertex[0]);
    maxX = Math.max(maxX, vertex[0]);
    minZ = Math.min(minZ, vertex[1]);
    maxZ = Math.max(maxZ, vertex[1]);
  }
  return { minX: minX - margin, maxX: maxX + margin, minZ: minZ - margin, maxZ: maxZ + margin };
}

/** The even–odd rule: a ray from a point inside crosses the outline an odd number of times. */
function isInPolygon(polygon: readonly Vertex[], x: number, z: number): boolean {
  let isInside = false;
  for (let index = 0, previous = polygon.length - 1; index < polygon.length; previous = index++) {
    const from = polygon[previous];
    const to = polygon[index];
    if (rayCrossesSegment(from[0], from[1], to[0], to[1], x, z)) isInside = !isInside;
  }
  return isInside;
}
