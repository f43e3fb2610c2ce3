import type { Material } from "@babylonjs/core/Materials/material.js";
import { SerializationHelper } from "@babylonjs/core/Misc/decorators.serialization.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { addHostShader } from "../host-shading.js";
import type { RenderContext } from "../render-context.js";
import type { Shader } from "../shading/shader.js";
import type { Uniforms } from "../shading/shared-uniforms.js";

/** A copy of a host's standard or PBR material, with a shader that moves its vertices. */
export function copyWithShader(main: RenderContext, original: Material, shader: Shader, uniforms: Uniforms): Material {
  const MaterialClass = original.constructor as new (name: string, scene: Scene) => Material;
  // Unlike `clone`, this shares the host's textures.
  const material = main.own(SerializationHelper.Instanciate(() => new MaterialClass("", main.scene), original));
  addHostShader(material, shader, uniforms);
  return Object.assign(material, { name: `skerry:${original.name}`, id: `skerry:${original.id}` });
}
