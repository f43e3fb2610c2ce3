import { Material } from "@babylonjs/core/Materials/material.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import type { RenderContext } from "../render-context.js";
import type { Shader } from "./shader.js";
import { addShaderPlugin } from "./shader-plugin.js";
import type { Uniforms } from "./shared-uniforms.js";

/** The sun, the skylight and six more. Each takes a uniform buffer, and devices need offer no more than this leaves. */
export const MAX_LIGHTS = 8;

/**
 * A standard material with one of Skerry's shaders added. Building on Babylon's keeps the host's lights, shadows, fog
 * and clip planes working on everything that the view draws.
 */
export function createSurfaceMaterial(
  context: RenderContext,
  shader: Shader,
  uniforms: Uniforms = {},
): StandardMaterial {
  const material = context.own(new StandardMaterial(`skerry:${shader.name}`, context.scene));
  material.specularColor.set(0, 0, 0);
  material.maxSimultaneousLights = MAX_LIGHTS;
  addShaderPlugin(material, {
    shader,
    quality: context.quality.name,
    appliesTo: () => true,
    uniformsFor: () => [context.shared.current.uniforms, uniforms],
  });
  return material;
}

/** For water, flames and the like: alpha-blended, two-sided, and not lit by Babylon. */
export function createBlendedMaterial(context: RenderContext, shader: Shader, uniforms?: Uniforms): StandardMaterial {
  const material = createSurfaceMaterial(context, shader, uniforms);
  material.disableLighting = true;
  material.backFaceCulling = false;
  material.transparencyMode = Material.MATERIAL_ALPHABLEND;
  return material;
}
