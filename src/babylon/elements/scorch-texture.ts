/** Cells along a side. */
export const SCORCH_SIDE = 256;

/** Reads the map at `point`. Red is ash, green is fire and embers, blue is damp, and alpha is standing water. */
export function readScorch(point: string): string {
  return `textureLod(scorchMap, (${point} - skScorch.xy) * skScorch.z, 0.0)`;
}
