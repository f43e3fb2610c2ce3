import { Material } from "@babylonjs/core/Materials/material.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { GetTextureDataAsync } from "@babylonjs/core/Misc/textureTools.js";
import type { Triple } from "../../core/triple.js";
import { createImage, LINEAR_FROM_BYTE, type RgbaImage } from "../../flora/image.js";
import type { ModelPart } from "./model-parts.js";

/** Texels along a side, to which each texture is reduced. */
export const ALBEDO_SIZE = 128;
const POLL_MILLISECONDS = 50;

/** The names that Babylon's standard material and its three PBR ones give to the same things. */
type AnyMaterial = Material &
  Partial<Record<"diffuseTexture" | "albedoTexture" | "baseTexture", BaseTexture | null>> &
  Partial<Record<"diffuseColor" | "albedoColor" | "baseColor", Color3>> & { alphaCutOff?: number };

/** A material's colour, read back from the GPU. */
export interface Albedo {
  /** Linear. It multiplies the image. */
  readonly tint: Triple;
  /** Its alpha is 0 where the material is cut out, and 255 elsewhere. */
  readonly image: RgbaImage;
  readonly texture: BaseTexture | undefined;
}

function colourTextureOf(material: AnyMaterial): BaseTexture | undefined {
  return material.albedoTexture ?? material.baseTexture ?? material.diffuseTexture ?? undefined;
}

export function isCutOut(material: Material): boolean {
  return colourTextureOf(material)?.hasAlpha === true && material.transparencyMode !== Material.MATERIAL_OPAQUE;
}

export async function readAlbedo(material: AnyMaterial): Promise<Albedo> {
  const colour = material.albedoColor ?? material.baseColor ?? (material.diffuseColor as Color3);
  const { r, g, b } = material.getClassName() === "StandardMaterial" ? colour.toLinearSpace() : colour;
  const texture = colourTextureOf(material);
  const image = createImage(ALBEDO_SIZE, ALBEDO_SIZE);
  const bytes = texture && (await readTexture(texture));
  if (bytes) image.pixels.set(bytes);
  else image.pixels.fill(255);
  const cutOff = isCutOut(material) ? 255 * (material.alphaCutOff ?? 0.4) : 0;
  for (let alpha = 3; alpha < image.pixels.length; alpha += 4)
    image.pixels[alpha] = image.pixels[alpha] < cutOff ? 0 : 255;
  return { tint: [r, g, b], image, texture };
}

/** A texture that fails to load, or that has no GPU under it, gives nothing. */
async function readTexture(texture: BaseTexture): Promise<Uint8Array | undefined> {
  const scene = texture.getScene();
  if (!scene?.getEngine().getRenderingCanvas()) return undefined;
  while (!texture.isReady()) {
    if (texture.loadingError || !texture.getScene() || scene.isDisposed) return undefined;
    await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
  }
  return GetTextureDataAsync(texture, ALBEDO_SIZE, ALBEDO_SIZE);
}

/** A vertex's place in the image, in which whole numbers are repeats. */
export function uvOf({ vertices }: ModelPart, { texture }: Albedo, vertex: number): [u: number, v: number] {
  const uvs = texture?.coordinatesIndex === 1 ? vertices.uvs2 : vertices.uvs;
  if (!texture || !uvs) return [0.5, 0.5];
  const [u, v, { m }] = [uvs[2 * vertex], uvs[2 * vertex + 1], texture.getTextureMatrix()];
  return [m[0] * u + m[4] * v + m[8], m[1] * u + m[5] * v + m[9]];
}

/** The material's colour times the vertex's own. */
export function tintOf({ vertices: { colors }, material }: ModelPart, { tint }: Albedo, vertex: number): Triple {
  const gamma = material.getClassName() === "StandardMaterial" ? 2.2 : 1;
  return tint.map((channel, index) => channel * (colors?.[4 * vertex + index] ?? 1) ** gamma) as unknown as Triple;
}

/** Where a triangle is sampled: the weights of its second and third corners. */
const SAMPLES = [1, 3, 5, 7].flatMap((b) => [1, 3, 5, 7].flatMap((c) => (b + c < 9 ? [[b / 9, c / 9]] : [])));

/** The mean of the image over the triangle that starts at `start` in the indices, in linear light, and the share that is not cut out. */
export function sampleTriangle(part: ModelPart, albedo: Albedo, start: number): { colour: Triple; coverage: number } {
  const [a, b, c] = [0, 1, 2].map((corner) => uvOf(part, albedo, part.indices[start + corner]));
  const sum = [0, 0, 0];
  let covered = 0;
  for (const [weightB, weightC] of SAMPLES) {
    const [column, row] = [0, 1].map((axis) => {
      const place = a[axis] + weightB * (b[axis] - a[axis]) + weightC * (c[axis] - a[axis]);
      return Math.floor(ALBEDO_SIZE * place) & (ALBEDO_SIZE - 1);
    });
    const texel = albedo.image.pixels.subarray(4 * (row * ALBEDO_SIZE + column));
    if (texel[3] === 0) continue;
    covered++;
    for (let channel = 0; channel < 3; channel++) sum[channel] += LINEAR_FROM_BYTE[texel[channel]];
  }
  return {
    colour: sum.map((channel) => channel / (covered || 1)) as unknown as Triple,
    coverage: covered / SAMPLES.length,
  };
}
