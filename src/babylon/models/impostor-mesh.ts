import { clamp } from "../../core/maths.js";
import { tripleAt } from "../../core/triple.js";
import { createImage, paste, type RgbaImage } from "../../flora/image.js";
import { MeshBuilder, type PlantMesh } from "../../flora/plant-mesh.js";
import { ALBEDO_SIZE, type Albedo, sampleTriangle, tintOf, uvOf } from "./albedo.js";
import type { PaintedPart } from "./plant-levels.js";

/** How far a triangle's uvs may stray past one repeat of its texture, and still be drawn with it. */
const UV_SLACK = 0.02;

/** The images side by side, after a white one. */
export function atlasOf(albedos: readonly Albedo[]): RgbaImage {
  const atlas = createImage((albedos.length + 1) * ALBEDO_SIZE, ALBEDO_SIZE);
  atlas.pixels.fill(255);
  for (const [index, { image }] of albedos.entries()) paste(atlas, image, (index + 1) * ALBEDO_SIZE, 0);
  return atlas;
}

/** A host's plant as one mesh on that atlas, from which its impostor is baked. */
export function impostorMeshOf(parts: readonly PaintedPart[], albedos: readonly Albedo[]): PlantMesh {
  const builder = new MeshBuilder();
  for (const part of parts)
    for (let start = 0; start < part.indices.length; start += 3) addTriangle(builder, part, start, albedos);
  return builder.finish();
}

/** An atlas cannot repeat a texture, so a triangle that spans several repeats takes its mean colour. */
function addTriangle(builder: MeshBuilder, part: PaintedPart, start: number, albedos: readonly Albedo[]): void {
  const { albedo, vertices } = part;
  const corners = [...part.indices.subarray(start, start + 3)];
  const uvs = corners.map((vertex) => uvOf(part, albedo, vertex));
  const repeat = [0, 1].map((axis) => Math.floor((uvs[0][axis] + uvs[1][axis] + uvs[2][axis]) / 3));
  const fits = uvs.every((uv) => uv.every((place, axis) => Math.abs(place - repeat[axis] - 0.5) <= 0.5 + UV_SLACK));
  const mean = fits ? undefined : sampleTriangle(part, albedo, start);
  if (mean?.coverage === 0) return;
  const cell = fits ? albedos.indexOf(albedo) + 1 : 0;
  const first = builder.vertexCount;
  for (const [corner, vertex] of corners.entries()) {
    const [u, v] = uvs[corner].map((place, axis) => clamp(place - repeat[axis], 0.001, 0.999));
    const [red, green, blue] = tintOf(part, albedo, vertex).map((tint, channel) => tint * (mean?.colour[channel] ?? 1));
    const [position, normal] = [vertices.positions, vertices.normals].map((values) =>
      tripleAt(values as Float32Array, 3 * vertex),
    );
    builder.addVertex(position, normal, (cell + u) / (albedos.length + 1), v, [red, green, blue], 0);
  }
  builder.addTriangle(first, first + 1, first + 2);
}
