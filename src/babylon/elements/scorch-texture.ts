import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** Cells along a side. */
export const SIDE = 256;

/** Reads the map at `point`. Red is ash, green is fire and embers, blue is damp, and alpha is standing water. */
export function readScorch(point: string): string {
  return `textureLod(scorchMap, (${point} - skScorch.xy) * skScorch.z, 0.0)`;
}

export function createScorchTexture(scene: Scene): RawTexture {
  const texture = RawTexture.CreateRGBATexture(
    new Uint8Array(4 * SIDE * SIDE),
    SIDE,
    SIDE,
    scene,
    false,
    false,
    RawTexture.BILINEAR_SAMPLINGMODE,
  );
  texture.name = "skerry:scorch";
  return texture;
}
