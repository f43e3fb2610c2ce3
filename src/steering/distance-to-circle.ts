/**
 * Ray–circle intersection in the XZ plane: the distance along the unit direction (x, z) to a circle at an offset from
 * the ray's origin, or Infinity for a miss. From inside the circle, a direction that leads outward is a miss.
 */
export function distanceToCircle(x: number, z: number, offsetX: number, offsetZ: number, radius: number): number {
  const ahead = offsetX * x + offsetZ * z;
  const aside = offsetX * z - offsetZ * x;
  if (ahead <= 0 || Math.abs(aside) >= radius) return Infinity;
  return Math.max(0, ahead - Math.sqrt(radius * radius - aside * aside));
}
