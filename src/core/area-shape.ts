// Clips an area to a square cell, so that a point in the cell is tested against only the edges that pass through it.
//
// A clipped area is a record in a Uint16Array: [edge count, backdrop, edge, edge, …], where edge n runs from vertex n
// to vertex n + 1. The backdrop, 0 or 1, is the even–odd parity of all the unlisted edges, which is the same all over
// the cell. So a record with no edges and a backdrop of 1 covers its cell.

import { type Area, boundsOfArea, distanceToSegment, rayCrossesSegment } from "./area.js";
import { type Bounds, contains, type Point } from "./geometry.js";

/** The numbers in a record that come before its edges. */
export const RECORD_HEADER = 2;
/** Metres. An edge this near a cell is kept. It is far more than any rounding error, so clipping changes no answer. */
const MARGIN = 1e-4;
const TILE_METRES = 32;
const MAX_TILES = 64;

/** A square on the map, by its centre. */
export interface Square extends Readonly<Point> {
  readonly halfSide: number;
}

/** An area as flat numbers. A circle is a path with one segment of no length, and a rectangle counts as one edge. */
export interface Shape extends Bounds {
  readonly kind: "polygon" | "path" | "rectangle";
  /** x and z in turn. A polygon's last vertex is also put first, to close it. */
  readonly vertices: Float64Array;
  readonly edgeCount: number;
  /** Half of a path's width. */
  readonly radius: number;
  /** Whether `boundsReachTile` must hold for a point to be inside. */
  readonly isTiled: boolean;
}

export function createShape(area: Area, isTiled: boolean): Shape {
  const { minX, maxX, minZ, maxZ } = boundsOfArea(area);
  const shapeOf = (kind: Shape["kind"], points: readonly (readonly number[])[], radius: number): Shape => {
    const vertices = new Float64Array(2 * points.length);
    for (let index = 0; index < points.length; index++) {
      vertices[2 * index] = points[index][0];
      vertices[2 * index + 1] = points[index][1];
    }
    return { kind, minX, maxX, minZ, maxZ, vertices, edgeCount: Math.max(1, points.length - 1), radius, isTiled };
  };
  if ("radius" in area) return shapeOf("path", Array(2).fill([area.x, area.z]), area.radius);
  if ("polygon" in area) return shapeOf("polygon", area.polygon.slice(-1).concat(area.polygon), 0);
  return "path" in area ? shapeOf("path", area.path, area.width / 2) : shapeOf("rectangle", [], 0);
}

/** The records of some shapes with all their edges, which are valid in any cell. */
export function unclippedRecords(shapes: readonly Shape[]): Uint16Array {
  const records = new Uint16Array(shapes.reduce((sum, shape) => sum + RECORD_HEADER + shape.edgeCount, 0));
  let at = 0;
  for (const { edgeCount } of shapes) {
    records[at] = edgeCount;
    at += RECORD_HEADER;
    for (let edge = 0; edge < edgeCount; edge++) records[at++] = edge;
  }
  return records;
}

/** Whether a shape's bounds come within `reach` of a point, along both axes. */
export function isNearBounds({ minX, maxX, minZ, maxZ }: Shape, x: number, z: number, reach: number): boolean {
  const slack = reach + MARGIN;
  return x >= minX - slack && x <= maxX + slack && z >= minZ - slack && z <= maxZ + slack;
}

/** Whether a point in `cell` is inside a shape, whose record for that cell starts at `records[at]`. */
export function isInShape(shape: Shape, records: Uint16Array, at: number, cell: Square, x: number, z: number): boolean {
  if (records[at] === 0) return records[at + 1] === 1;
  if (shape.kind === "rectangle") return contains(shape, x, z);
  if (shape.kind === "path") return isOnPath(shape, records, at, x, z);
  if (!hasOddCrossings(shape, records, at, cell, x, z)) return false;
  const { minX, maxX, minZ, maxZ } = shape;
  return !shape.isTiled || (boundsReachTile(minX, maxX, 0, x) && boundsReachTile(minZ, maxZ, 0, z));
}

/** Clips a shape's record for `parent` to a `cell` within that, and writes the new record at `out[outAt]`. */
export function clipShape(
  shape: Shape,
  records: Uint16Array,
  at: number,
  parent: Square,
  cell: Square,
  out: Uint16Array,
  outAt: number,
): void {
  out[outAt] = 0;
  out[outAt + 1] = 0;
  if (!isNearBounds(shape, cell.x, cell.z, cell.halfSide)) return;
  if (records[at] === 0) out[outAt + 1] = records[at + 1];
  else if (shape.kind === "rectangle") clipRectangle(shape, cell, out, outAt);
  else if (shape.kind === "path") clipPath(shape, records, at, cell, out, outAt);
  else {
    clipOutline(shape, records, at, cell, out, outAt);
    // The backdrop is whatever makes the cell agree with its parent at one point.
    const isCentreInside = hasOddCrossings(shape, records, at, parent, cell.x, cell.z);
    out[outAt + 1] = Number(isCentreInside !== hasOddCrossings(shape, out, outAt, cell, cell.x, cell.z));
  }
}

function isOnPath(
  { vertices, radius, isTiled }: Shape,
  records: Uint16Array,
  at: number,
  x: number,
  z: number,
): boolean {
  for (let index = at + RECORD_HEADER, end = index + records[at]; index < end; index++) {
    const edge = records[index];
    if (!edgeMeetsSquare(vertices, edge, x, z, radius) || distanceToEdge(vertices, edge, x, z) > radius) continue;
    const ax = vertices[2 * edge];
    const az = vertices[2 * edge + 1];
    const bx = vertices[2 * edge + 2];
    const bz = vertices[2 * edge + 3];
    if (!isTiled || (boundsReachTile(ax, bx, radius, x) && boundsReachTile(az, bz, radius, z))) return true;
  }
  return false;
}

/**
 * The even–odd rule, with a ray toward +x. Each end of an edge that is at greater x than the cell's centre and at
 * greater z than the point counts as one more crossing. Round the whole outline those cancel, since every vertex ends
 * two edges. But with them, an edge that misses the cell counts the same for every point in the cell.
 */
function hasOddCrossings(shape: Shape, records: Uint16Array, at: number, cell: Square, x: number, z: number): boolean {
  const { vertices } = shape;
  let isOdd = records[at + 1] === 1;
  for (let index = at + RECORD_HEADER, end = index + records[at]; index < end; index++) {
    const first = 2 * records[index];
    const ax = vertices[first];
    const az = vertices[first + 1];
    const bx = vertices[first + 2];
    const bz = vertices[first + 3];
    if (rayCrossesSegment(ax, az, bx, bz, x, z)) isOdd = !isOdd;
    if ((ax > cell.x && az > z) !== (bx > cell.x && bz > z)) isOdd = !isOdd;
  }
  return isOdd;
}

/**
 * Rounding can put a point on a shape's edge although it is a hair beyond the shape's bounds. In a tiled shape, such a
 * point is inside only if the bounds reach into its 32 m tile, or span 64 tiles. The rule is arbitrary, but changing
 * it could move the trees that existing levels generate. This tests one axis, on which the bounds run between `a` and
 * `b`, and `margin` further each way.
 */
function boundsReachTile(a: number, b: number, margin: number, value: number): boolean {
  const first = Math.floor((Math.min(a, b) - margin) / TILE_METRES);
  const last = Math.floor((Math.max(a, b) + margin) / TILE_METRES);
  const tile = Math.floor(value / TILE_METRES);
  return (tile >= first && tile <= last) || last - first + 1 >= MAX_TILES;
}

function clipRectangle(shape: Shape, { x, z, halfSide }: Square, out: Uint16Array, outAt: number): void {
  const reach = halfSide + MARGIN;
  if (contains(shape, x - reach, z - reach) && contains(shape, x + reach, z + reach)) out[outAt + 1] = 1;
  else appendEdge(out, outAt, 0);
}

/** Keeps the segments whose stroke may reach the cell, unless one covers the circle round the cell. */
function clipPath(shape: Shape, records: Uint16Array, at: number, cell: Square, out: Uint16Array, outAt: number): void {
  const { vertices, radius } = shape;
  const halfDiagonal = Math.SQRT2 * cell.halfSide + MARGIN;
  for (let index = at + RECORD_HEADER, end = index + records[at]; index < end; index++) {
    const edge = records[index];
    if (!edgeMeetsSquare(vertices, edge, cell.x, cell.z, cell.halfSide + radius)) continue;
    const distance = distanceToEdge(vertices, edge, cell.x, cell.z);
    if (distance + halfDiagonal < radius) {
      out[outAt] = 0;
      out[outAt + 1] = 1;
      return;
    }
    if (distance - halfDiagonal <= radius) appendEdge(out, outAt, edge);
  }
}

/** Keeps the edges of a polygon that pass through the cell. */
function clipOutline(
  shape: Shape,
  records: Uint16Array,
  at: number,
  cell: Square,
  out: Uint16Array,
  outAt: number,
): void {
  for (let index = at + RECORD_HEADER, end = index + records[at]; index < end; index++) {
    if (edgeMeetsSquare(shape.vertices, records[index], cell.x, cell.z, cell.halfSide))
      appendEdge(out, outAt, records[index]);
  }
}

/** The separating axis test, for an edge and the square round (x, z). It errs on the side of meeting. */
function edgeMeetsSquare(vertices: Float64Array, edge: number, x: number, z: number, halfSide: number): boolean {
  const reach = halfSide + MARGIN;
  const halfX = (vertices[2 * edge + 2] - vertices[2 * edge]) / 2;
  const halfZ = (vertices[2 * edge + 3] - vertices[2 * edge + 1]) / 2;
  const offsetX = vertices[2 * edge] + halfX - x;
  const offsetZ = vertices[2 * edge + 1] + halfZ - z;
  return (
    Math.abs(offsetX * halfZ - offsetZ * halfX) <= reach * (Math.abs(halfX) + Math.abs(halfZ)) &&
    Math.abs(offsetX) <= reach + Math.abs(halfX) &&
    Math.abs(offsetZ) <= reach + Math.abs(halfZ)
  );
}

function distanceToEdge(vertices: Float64Array, edge: number, x: number, z: number): number {
  const first = 2 * edge;
  return distanceToSegment(vertices[first], vertices[first + 1], vertices[first + 2], vertices[first + 3], x, z);
}

function appendEdge(records: Uint16Array, at: number, edge: number): void {
  records[at + RECORD_HEADER + records[at]++] = edge;
}
