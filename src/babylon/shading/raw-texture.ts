import { Constants } from "@babylonjs/core/Engines/constants.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** An RGBA image, with one byte to a channel. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

/** A mipmapped RGBA texture whose first row is at v = 0. */
export function createTexture(
  scene: Scene,
  name: string,
  image: Pixels,
  wrapMode: "clamp" | "repeat",
  anisotropy = 1,
  isTrilinear = true,
): RawTexture {
  const sampling = isTrilinear ? Texture.TRILINEAR_SAMPLINGMODE : Texture.LINEAR_LINEAR_MIPNEAREST;
  const texture = RawTexture.CreateRGBATexture(image.pixels, image.width, image.height, scene, true, false, sampling);
  texture.name = `skerry:${name}`;
  texture.wrapU = wrapMode === "clamp" ? Texture.CLAMP_ADDRESSMODE : Texture.WRAP_ADDRESSMODE;
  texture.wrapV = texture.wrapU;
  texture.anisotropicFilteringLevel = anisotropy;
  return texture;
}

/** A blank square with no mipmaps, for a map that is painted again and again. */
export function createDynamicTexture(scene: Scene, name: string, size: number): RawTexture {
  const texture = RawTexture.CreateRGBATexture(
    new Uint8Array(4 * size * size),
    size,
    size,
    scene,
    false,
    false,
    Texture.BILINEAR_SAMPLINGMODE,
  );
  texture.anisotropicFilteringLevel = 1;
  texture.name = `skerry:${name}`;
  return texture;
}

/** Two half floats to a texel, with no mipmaps. Every device can filter those, and not every one full floats. */
export function createHalfFloatTexture(
  scene: Scene,
  name: string,
  values: Uint16Array,
  width: number,
  height: number,
): RawTexture {
  const { TEXTUREFORMAT_RG, TEXTURETYPE_HALF_FLOAT } = Constants;
  const texture = new RawTexture(
    values,
    width,
    height,
    TEXTUREFORMAT_RG,
    scene,
    false,
    false,
    Texture.BILINEAR_SAMPLINGMODE,
    TEXTURETYPE_HALF_FLOAT,
  );
  return Object.assign(texture, { name: `skerry:${name}`, anisotropicFilteringLevel: 1 });
}

const single = new Float32Array(1);
const singleBits = new Uint32Array(single.buffer);

/** The bits of the nearest half float. Babylon 8 and 9 keep their own function for this in different files. */
export function toHalfFloat(value: number): number {
  // This scale puts the exponent where a half float has it, small numbers included.
  single[0] = Math.min(Math.abs(value), 65_504) * 2 ** -112;
  return (value < 0 ? 0x8000 : 0) | ((singleBits[0] + 0x1000) >> 13);
}
