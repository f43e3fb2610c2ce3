import { Material } from "@babylonjs/core/Materials/material.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { Instances } from "../instances.js";
import type { SurfaceShader } from "../shading/compose.js";
import { createSurface } from "../shading/surface.js";
import type { Stage } from "../stage.js";

/**
 * Finds a sprite's `origin` and `size`, and the `corner` of its card.
 * Its `life` holds the times at which it starts and ends, and two random numbers.
 */
export const SPRITE = /* glsl */ `
  vec3 origin = (skToIsland * finalWorld * vec4(0.0, 0.0, 0.0, 1.0)).xyz;
  float size = length((skToIsland * finalWorld * vec4(0.0, 1.0, 0.0, 0.0)).xyz);
  vec2 corner = positionUpdated.xy;`;

/** Finds the `right` and `top` of a card at `centre` that faces the eye. */
export const FACING = /* glsl */ `
  float range = length(skEye.xyz - centre);
  vec3 toEye = (skEye.xyz - centre) / range;
  vec3 right = normalize(vec3(-toEye.z, 0.0, toEye.x + 0.0001));
  vec3 top = cross(right, toEye) * sign(cross(right, toEye).y + 0.0001);`;

/** See-through cards that their shader moves by the clock, so they need listing only when some start or end. */
export function createSprites(stage: Stage, shader: SurfaceShader, order: number): Instances<"life"> {
  const material = createSurface(stage, { ...shader, attributes: { life: "vec4" } });
  material.disableLighting = true;
  material.backFaceCulling = false;
  material.transparencyMode = Material.MATERIAL_ALPHABLEND;
  const mesh = stage.createMesh(shader.name, material);
  const corners = { positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], indices: [0, 1, 2, 0, 2, 3] };
  Object.assign(new VertexData(), corners).applyToMesh(mesh);
  mesh.receiveShadows = false;
  mesh.alphaIndex = order;
  return new Instances(mesh, ["life"]);
}
