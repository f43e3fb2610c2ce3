import { Material } from "@babylonjs/core/Materials/material.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { InstanceBatch } from "../instance-batch.js";
import type { RenderContext } from "../render-context.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";

/** Vertex shader code that declares a sprite's `origin` and `size`, and this vertex's `corner`, from −1 to 1. */
export const SPRITE_INPUTS = /* glsl */ `
  vec3 origin = (skToIsland * finalWorld * vec4(0.0, 0.0, 0.0, 1.0)).xyz;
  float size = length((skToIsland * finalWorld * vec4(0.0, 1.0, 0.0, 0.0)).xyz);
  vec2 corner = positionUpdated.xy;`;

/** Vertex shader code that declares the axes of a billboard at `centre`. `skEye.xyz` is the camera's position. */
export const BILLBOARD_AXES = /* glsl */ `
  float eyeDistance = length(skEye.xyz - centre);
  vec3 toEye = (skEye.xyz - centre) / eyeDistance;
  vec3 cameraRight = normalize(vec3(-toEye.z, 0.0, toEye.x + 0.0001));
  vec3 cameraUp = cross(cameraRight, toEye) * sign(cross(cameraRight, toEye).y + 0.0001);`;

/**
 * A batch of alpha-blended billboards. Their shader animates them by the clock, so the batch is rebuilt only when some
 * start or end. Each has a `life` attribute: its start and end times, and two random numbers.
 */
export function createSprites(context: RenderContext, shader: SurfaceShader, drawOrder: number): InstanceBatch<"life"> {
  const material = createSurfaceMaterial(context, { ...shader, attributes: { life: "vec4" } });
  material.disableLighting = true;
  material.backFaceCulling = false;
  material.transparencyMode = Material.MATERIAL_ALPHABLEND;
  const mesh = context.createMesh(shader.name, material);
  const corners = { positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], indices: [0, 1, 2, 0, 2, 3] };
  Object.assign(new VertexData(), corners).applyToMesh(mesh);
  mesh.receiveShadows = false;
  mesh.alphaIndex = drawOrder;
  return new InstanceBatch(mesh, ["life"]);
}
