/** Texels along a side of the scorch map, which shows the burnt and wet ground round the camera. */
export const SCORCH_MAP_SIZE = 256;

/**
 * GLSL that samples the map at `point`. Red is ash, green is fire and embers, blue is damp, and alpha is standing
 * water. `skScorch` holds the map's corner in xy, and its UV units per metre in z.
 */
export function sampleScorchMap(point: string): string {
  return `textureLod(scorchMap, (${point} - skScorch.xy) * skScorch.z, 0.0)`;
}
