/**
 * How far one can go along a level unit direction before touching a circle at an offset, or
 * Infinity. From inside, every direction that leads outward is clear.
 */
export function distanceToCircle(x: number, z: number, offsetX: number, offsetZ: number, radius: number): number {
  const ahead = offsetX * x + offsetZ * z;
  const aside = offsetX * z - offsetZ * x;
  if (ahead <= 0 || Math.abs(aside) >= radius) return Infinity;
  return Math.max(0, ahead - Math.sqrt(radius * radius - aside * aside));
}
