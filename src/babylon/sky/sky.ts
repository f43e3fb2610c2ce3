import { CreateSphereVertexData } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import type { RenderContext, RenderLayer } from "../render-context.js";
import { hideWhileDuplicate } from "../scene-views.js";
import { createSurfaceMaterial } from "../shading/surface-material.js";
import { SKY_SHADER } from "./sky-shader.js";

const DOME_RADIUS = 200_000;

/** A sky dome that follows the camera, with the sun, the moon, stars and clouds. */
export function createSky(context: RenderContext): RenderLayer {
  const material = createSurfaceMaterial(context, SKY_SHADER);
  material.disableLighting = true;
  material.backFaceCulling = false;
  material.disableDepthWrite = true;
  material.fogEnabled = false;
  const dome = context.createMesh("sky", material);
  CreateSphereVertexData({ diameter: 2 * DOME_RADIUS, segments: 6 }).applyToMesh(dome);
  dome.alwaysSelectAsActiveMesh = true;
  const updateVisibility = hideWhileDuplicate(dome, "sky");
  return {
    update(): void {
      updateVisibility();
      dome.position.copyFrom(context.eye);
    },
  };
}
