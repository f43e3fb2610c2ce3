import { makeBillboard } from "../billboard.js";
import { InstanceBatch } from "../instance-batch.js";
import type { RenderContext } from "../render-context.js";
import type { Shader } from "../shading/shader.js";
import { createBlendedMaterial } from "../shading/surface-material.js";

/** Shader source for a sprite's attributes. */
export const SPRITE = /* glsl */ `
attribute vec2 corner; // each from -1 to 1
attribute vec4 life;
`;

/**
 * A batch of alpha-blended billboards. Their shader animates them by the clock, so the batch is rebuilt only when some
 * start or end. Each has a `life` attribute: its start and end times, and two random numbers.
 */
export function createSprites(context: RenderContext, shader: Shader, drawOrder: number): InstanceBatch<"life"> {
  const mesh = makeBillboard(context.createMesh(shader.name, createBlendedMaterial(context, shader)));
  mesh.receiveShadows = false;
  mesh.alphaIndex = drawOrder;
  return new InstanceBatch(mesh, ["life"]);
}
