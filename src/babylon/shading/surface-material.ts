import type { Material } from "@babylonjs/core/Materials/material.js";
import { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { UniformBuffer } from "@babylonjs/core/Materials/uniformBuffer.js";
import { Matrix, type Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { RenderContext } from "../render-context.js";
import { composeShader, type SurfaceShader } from "./compose.js";

/** A material's own values. They are read at every draw, so change them in place. */
export interface SurfaceInputs {
  readonly uniforms?: Record<string, Vector4>;
  readonly textures?: Record<string, BaseTexture>;
  readonly vertexTextures?: Record<string, BaseTexture>;
}

/**
 * A standard material with one of Skerry's shaders added. Building on Babylon's keeps the host's lights, shadows, fog
 * and clip planes working on everything that the view draws.
 */
export function createSurfaceMaterial(
  context: RenderContext,
  shader: SurfaceShader,
  inputs: SurfaceInputs = {},
): StandardMaterial {
  const material = context.own(new StandardMaterial(`skerry:${shader.name}`, context.scene));
  material.specularColor.set(0, 0, 0);
  addShaderPlugin(context, material, shader, inputs);
  return material;
}

/**
 * Injects a shader into a material as a Babylon material plugin, and binds the shared uniforms as `skEye` and so on.
 */
export function addShaderPlugin(
  context: RenderContext,
  material: Material,
  shader: SurfaceShader,
  inputs: SurfaceInputs,
): void {
  const shared = Object.entries(context.uniforms).map(([key, value]) => [
    `sk${key[0].toUpperCase()}${key.slice(1)}`,
    value,
  ]);
  const uniforms = [...shared, ...Object.entries(inputs.uniforms ?? {})] as [string, Matrix | Vector4][];
  const byStage = {
    vertex: { ...inputs.vertexTextures },
    fragment: { skNoise: context.noiseTexture, ...inputs.textures },
  };
  const textures = Object.entries({ ...byStage.vertex, ...byStage.fragment });
  const typeOf = (value: Matrix | Vector4): string => (value instanceof Matrix ? "mat4" : "vec4");

  // Declared here because the base constructor calls these methods before any field could be set.
  class SurfacePlugin extends MaterialPluginBase {
    override isCompatible(): boolean {
      return true;
    }

    override getAttributes(attributes: string[]): void {
      attributes.push(...Object.keys(shader.attributes ?? {}));
    }

    override getSamplers(samplers: string[]): void {
      samplers.push(...textures.map(([name]) => name));
    }

    override getUniforms(): ReturnType<MaterialPluginBase["getUniforms"]> {
      const ubo = uniforms.map(([name, value]) => ({
        name,
        size: value instanceof Matrix ? 16 : 4,
        type: typeOf(value),
      }));
      const declarations = uniforms.map(([name, value]) => `uniform ${typeOf(value)} ${name};`).join("\n");
      return { ubo, vertex: declarations, fragment: declarations };
    }

    override bindForSubMesh(buffer: UniformBuffer): void {
      for (const [name, value] of uniforms) {
        if (value instanceof Matrix) buffer.updateMatrix(name, value);
        else buffer.updateFloat4(name, value.x, value.y, value.z, value.w);
      }
      for (const [name, texture] of textures) buffer.setTexture(name, texture);
    }

    override getCustomCode(type: string, language?: ShaderLanguage): Record<string, string> {
      const shaderStage = type === "vertex" ? "vertex" : "fragment";
      const names = { uniforms: uniforms.map(([name]) => name), textures: Object.keys(byStage[shaderStage]) };
      return composeShader(shader, shaderStage, language === ShaderLanguage.WGSL, names);
    }
  }

  // Babylon tells compiled programs apart by their defines.
  new SurfacePlugin(material, "Skerry", 200, { [`SKERRY_${shader.name.toUpperCase()}`]: true }, true, true);
}
