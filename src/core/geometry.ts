import { length3 } from "./maths.js";

/** A place on the map, in metres. */
export interface Point {
  x: number;
  z: number;
}

/** Any object with x, y and z will do: a Babylon `Vector3`, a cannon-es `Vec3` or a literal. */
export interface Vector {
  x: number;
  y: number;
  z: number;
}

/** A rectangle on the map, in metres. */
export interface Bounds {
  readonly minX: number;
  readonly maxX: number;
  readonly minZ: number;
  readonly maxZ: number;
}

// A literal would share its V8 hidden class with every other { x, y, z }, including ones that hold arrays, and each
// number stored in it would then be boxed. The fractional initial values make V8 store the fields as doubles.
class PlainVector implements Vector {
  x = 0.5;
  y = 0.5;
  z = 0.5;
}

export function createVector(x = 0, y = 0, z = 0): Vector {
  return setVector(new PlainVector(), x, y, z);
}

export function setVector<Out extends Vector>(out: Out, x: number, y: number, z: number): Out {
  out.x = x;
  out.y = y;
  out.z = z;
  return out;
}

export function distanceBetween(a: Vector, b: Vector): number {
  return length3(a.x - b.x, a.y - b.y, a.z - b.z);
}

export function contains(bounds: Bounds, x: number, z: number): boolean {
  return x >= bounds.minX && x <= bounds.maxX && z >= bounds.minZ && z <= bounds.maxZ;
}

/** How far a point lies outside a rectangle, and 0 inside it. */
export function distanceToBounds(bounds: Bounds, x: number, z: number): number {
  const dx = Math.max(bounds.minX - x, 0, x - bounds.maxX);
  const dz = Math.max(bounds.minZ - z, 0, z - bounds.maxZ);
  return Math.sqrt(dx * dx + dz * dz);
}

export function overlaps(a: Bounds, b: Bounds): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minZ <= b.maxZ && b.minZ <= a.maxZ;
}

export function squareKilometresOf({ minX, maxX, minZ, maxZ }: Bounds): number {
  return ((maxX - minX) * (maxZ - minZ)) / 1e6;
}

export function boundsOfRectangle({ x, z, width, depth }: Point & { width: number; depth: number }): Bounds {
  return { minX: x - width / 2, maxX: x + width / 2, minZ: z - depth / 2, maxZ: z + depth / 2 };
}

export function squareAround(x: number, z: number, halfSide: number): Bounds {
  return { minX: x - halfSide, maxX: x + halfSide, minZ: z - halfSide, maxZ: z + halfSide };
}
