import type { Light } from "@babylonjs/core/Lights/light.js";
import type { RenderContext, RenderLayer } from "./render-context.js";
import { shaderUseOf } from "./shading/shader-plugin.js";
import { MAX_LIGHTS } from "./shading/surface-material.js";

/** Keeps the view's meshes in step with settings of the host's that would otherwise leave them wrong. */
export function followHostSettings(context: RenderContext): RenderLayer {
  const { scene, shared } = context;

  /** Logarithmic depth cannot be tested against plain depth, so if one material has it, all need it. */
  function followDepth(): void {
    if (!scene.materials.some((material) => material.useLogarithmicDepth)) return;
    for (const material of scene.materials) {
      const use = shaderUseOf(material);
      if (use && !use.shader.isOnHostMaterial && !material.useLogarithmicDepth) material.useLogarithmicDepth = true;
    }
  }

  /** A material takes only the first few of a mesh's lights, so the host's sun and skylight must be among them. */
  function keepDaylight(): void {
    if (scene.lights.length <= MAX_LIGHTS) return;
    for (const mesh of shared.root.getChildMeshes(true)) {
      if (!mesh.metadata?.skerry || !mesh.lightSources.slice(MAX_LIGHTS).some(isDaylight)) continue;
      if (mesh.lightSources.slice(0, MAX_LIGHTS).every(isDaylight)) continue;
      mesh.lightSources.sort((a, b) => Number(isDaylight(b)) - Number(isDaylight(a)));
      mesh._markSubMeshesAsLightDirty();
    }
  }

  function update(): void {
    followDepth();
    keepDaylight();
    // The island's meshes change in every frame, so a frozen list of them has to be made again.
    if (scene._activeMeshesFrozen) scene.freeActiveMeshes();
  }

  return { update };
}

function isDaylight(light: Light): boolean {
  return ["DirectionalLight", "HemisphericLight"].includes(light.getClassName());
}
