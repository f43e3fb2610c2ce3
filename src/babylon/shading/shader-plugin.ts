import type { Material } from "@babylonjs/core/Materials/material.js";
import type { MaterialDefines } from "@babylonjs/core/Materials/materialDefines.js";
import { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { UniformBuffer } from "@babylonjs/core/Materials/uniformBuffer.js";
import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Matrix, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { QualityName } from "../quality.js";
import type { PatchTarget } from "./patches.js";
import { hasWgslTranslator, loadWgslTranslator, type Program, programOf } from "./program.js";
import type { Shader } from "./shader.js";
import type { Uniforms } from "./shared-uniforms.js";

/** A shader as one material uses it. */
export interface ShaderUse {
  readonly shader: Shader;
  readonly quality: QualityName;
  /** Whether a mesh with that material is drawn with the shader. */
  appliesTo(mesh: AbstractMesh): boolean;
  /** The shared uniforms and the shader's own, for such a mesh. */
  uniformsFor(mesh: AbstractMesh): readonly [shared: Uniforms, own: Uniforms];
}

const PLUGIN_PRIORITY = 200;
/** No device has the uniform buffers for more lights on one material. */
const MAX_PATCHED_LIGHTS = 16;
const UNIFORM_SIZES: Readonly<Record<string, number>> = { float: 1, vec2: 2, vec3: 3, vec4: 4, mat4: 16 };

const usesByMaterial = new WeakMap<Material, ShaderUse>();

export function shaderUseOf(material: Material): ShaderUse | undefined {
  return usesByMaterial.get(material);
}

export function programFor(
  { shader, quality }: ShaderUse,
  scene: Scene,
  target: PatchTarget,
  language: ShaderLanguage,
): Program {
  const hasUniformBuffers = scene.getEngine().supportsUniformBuffers;
  return programOf(shader, { quality, target, isWgsl: language === ShaderLanguage.WGSL, hasUniformBuffers });
}

/** Gives a program's uniforms and textures to a material's uniform buffer, or to anything shaped like one. */
export function bindProgram(
  { uniforms, textures }: Program,
  [shared, own]: ReturnType<ShaderUse["uniformsFor"]>,
  target: Pick<
    UniformBuffer,
    "updateFloat" | "updateFloat2" | "updateFloat3" | "updateFloat4" | "updateMatrix" | "setTexture"
  >,
): void {
  for (const { name, type } of uniforms) {
    const value = own[name] ?? shared[name];
    if (type === "float") target.updateFloat(name, value as number);
    else if (type === "mat4") target.updateMatrix(name, value as Matrix);
    else {
      const { x, y, z, w, r, g, b } = value as Vector4 & Color3;
      if (type === "vec2") target.updateFloat2(name, x, y);
      else if (type === "vec3") target.updateFloat3(name, x ?? r, y ?? g, z ?? b);
      else target.updateFloat4(name, x, y, z, w);
    }
  }
  for (const name of textures) target.setTexture(name, (own[name] ?? shared[name]) as BaseTexture);
}

const customCodes = new WeakMap<object, Record<string, string>>();

/** A key that starts with "!" is a regular expression. Babylon 8 fills in only the first `$2`, so each light gets a key of its own. */
function customCodeOf(replacements: ReadonlyMap<RegExp, string>): Record<string, string> {
  const forEachLight = (source: string, code: string): string[][] =>
    Array.from({ length: MAX_PATCHED_LIGHTS }, (_, light) => [
      `!${source.replace("(\\d+)", `${light}(?!\\d)`)}`,
      code.replaceAll("$2", `${light}`),
    ]);
  const customCode =
    customCodes.get(replacements) ??
    Object.fromEntries(
      [...replacements].flatMap(([{ source }, code]) =>
        code.includes("$2") ? forEachLight(source, code) : [[`!${source}`, code]],
      ),
    );
  customCodes.set(replacements, customCode);
  return customCode;
}

/** Puts a shader into a standard or PBR material, as a Babylon material plugin. */
export function addShaderPlugin(material: Material, use: ShaderUse): void {
  const program = programFor(use, material.getScene(), "material", material.shaderLanguage);
  const isPerMesh = use.shader.isOnHostMaterial === true;
  const isWgsl = material.shaderLanguage === ShaderLanguage.WGSL;
  if (isWgsl) void loadWgslTranslator();
  usesByMaterial.set(material, use);

  function bind(buffer: UniformBuffer, subMesh: SubMesh): void {
    const mesh = subMesh.getRenderingMesh();
    if (use.appliesTo(mesh)) bindProgram(program, use.uniformsFor(mesh), buffer);
  }

  // Declared here because the base constructor calls these methods before any field could be set.
  class ShaderPlugin extends MaterialPluginBase {
    enable(): void {
      Object.assign(this, { registerForExtraEvents: isPerMesh || isWgsl, doNotSerialize: true })._enable(true);
    }

    override isCompatible(): boolean {
      return true;
    }

    override isReadyForSubMesh(): boolean {
      return !isWgsl || hasWgslTranslator();
    }

    override prepareDefines(defines: MaterialDefines, _scene: Scene, mesh: AbstractMesh): void {
      defines[program.define] = use.appliesTo(mesh);
    }

    override getAttributes(attributes: string[]): void {
      attributes.push(...program.attributes);
    }

    override getSamplers(samplers: string[]): void {
      samplers.push(...program.textures);
    }

    override getUniforms(): ReturnType<MaterialPluginBase["getUniforms"]> {
      const ubo = program.uniforms.map(({ name, type }) => ({ name, type, size: UNIFORM_SIZES[type] }));
      const declarations = program.uniforms.map(({ name, type }) => `uniform ${type} ${name};`).join("\n");
      return { ubo, vertex: declarations, fragment: declarations };
    }

    // Babylon calls this for every mesh, and the next only when the material changes.
    override hardBindForSubMesh(buffer: UniformBuffer, _scene: Scene, _engine: unknown, subMesh: SubMesh): void {
      if (isPerMesh) bind(buffer, subMesh);
    }

    override bindForSubMesh(buffer: UniformBuffer, _scene: Scene, _engine: unknown, subMesh: SubMesh): void {
      if (!isPerMesh) bind(buffer, subMesh);
    }

    override getCustomCode(stage: string): Record<string, string> {
      return customCodeOf(program.replacements[stage === "vertex" ? "vertex" : "fragment"]());
    }
  }

  new ShaderPlugin(material, "Skerry", PLUGIN_PRIORITY, { [program.define]: false }).enable();
}
