import { ShaderStore } from "@babylonjs/core/Engines/shaderStore.js";
import type { DrawWrapper } from "@babylonjs/core/Materials/drawWrapper.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { PatchTarget } from "./patches.js";
import { loadWgslTranslator, type Program } from "./program.js";
import { bindProgram, programFor, type ShaderUse, shaderUseOf } from "./shader-plugin.js";

// Shadow maps, the depth renderer, the geometry buffer, glow and light shafts draw a mesh with shaders of their own,
// which run no material plugin. Babylon offers no hook that reaches them all, and a host may add one at any time. So
// each shader is swapped for a patched copy at the one place where they all store it: the submesh's draw wrapper.

export const SHAPE_PASSES: readonly PatchTarget[] = [
  "depth",
  "geometry",
  "shadowMap",
  "glowMapGeneration",
  "volumetricLightScatteringPass",
];

const programsByEffect = new WeakMap<Effect, Program>();

/** Makes every pass see a mesh as its material's shader moves it and cuts it out. Call it once the mesh has geometry. */
export function drawTrueShapeInPasses(mesh: Mesh): void {
  for (const subMesh of mesh.subMeshes) watchDrawWrappers(subMesh);
  mesh.onBeforeDrawObservable.add(() => {
    for (const subMesh of mesh.subMeshes) {
      const { effect } = subMesh;
      const program = effect && programsByEffect.get(effect);
      const use = program && useOf(subMesh);
      if (use) bindProgram(program, use.uniformsFor(mesh), uniformSettersOf(effect));
    }
  });
}

function useOf(subMesh: SubMesh): ShaderUse | undefined {
  const material = subMesh.getMaterial();
  const use = material ? shaderUseOf(material) : undefined;
  return use?.appliesTo(subMesh.getRenderingMesh()) ? use : undefined;
}

function watchDrawWrappers(subMesh: SubMesh): void {
  const getDrawWrapper = subMesh._getDrawWrapper.bind(subMesh);
  subMesh._getDrawWrapper = (passId, shouldCreate): DrawWrapper | undefined => {
    const wrapper = getDrawWrapper(passId, shouldCreate);
    if (!wrapper || Object.hasOwn(wrapper, "setEffect")) return wrapper;
    const setEffect = wrapper.setEffect.bind(wrapper);
    wrapper.setEffect = (effect, ...rest): void => setEffect(effect && patchedCopy(effect, subMesh), ...rest);
    return wrapper;
  };
}

function patchedCopy(effect: Effect, subMesh: SubMesh): Effect {
  const pass = SHAPE_PASSES.find((name) => name === effect.name);
  const use = pass && useOf(subMesh);
  if (!use) return effect;
  const { shaderLanguage } = effect;
  const engine = effect.getEngine();
  const program = programFor(use, subMesh.getMesh().getScene(), pass, shaderLanguage);
  if (program.uniforms.length === 0) return effect;
  // Some passes load their shader's text only now.
  const isLoaded = `${pass}VertexShader` in ShaderStore.GetShadersStore(shaderLanguage);
  const copy = engine.createEffect(
    { vertex: pass, fragment: pass },
    {
      attributes: [...effect.getAttributesNames(), ...program.attributes],
      uniformsNames: [...effect.getUniformNames(), ...program.uniforms.map(({ name }) => name)],
      uniformBuffersNames: effect.getUniformBuffersNames(),
      samplers: [...effect.getSamplers(), ...program.textures],
      defines: `${effect.defines}\n#define ${program.define}`,
      indexParameters: effect.getIndexParameters(),
      multiTarget: effect._multiTarget,
      shaderLanguage,
      fallbacks: null,
      onCompiled: null,
      onError: null,
      processCodeAfterIncludes: (stage, code) => applyProgram(program, stage, code),
      async extraInitializationsAsync(): Promise<void> {
        if (engine.isWebGPU) await loadWgslTranslator();
        if (!isLoaded) await new Promise((done) => effect.executeWhenCompiled(done));
      },
    },
    engine,
  );
  programsByEffect.set(copy, program);
  if (!copy.isReady()) seemUnreadyOnce(effect);
  copy.executeWhenCompiled(() => effect.executeWhenCompiled(() => effect.dispose()));
  return copy;
}

/** Having stored an effect, a shadow generator asks the original whether it is ready, and then draws with the copy. */
function seemUnreadyOnce(effect: Effect): void {
  const restore = (): void => void Reflect.deleteProperty(effect, "isReady");
  effect.isReady = (): boolean => {
    restore();
    return false;
  };
  queueMicrotask(restore);
}

function applyProgram({ replacements }: Program, stage: string, code: string): string {
  let patched = code;
  for (const [pattern, replacement] of replacements[stage === "vertex" ? "vertex" : "fragment"]())
    patched = patched.replace(pattern, replacement);
  return patched;
}

function uniformSettersOf(effect: Effect): Parameters<typeof bindProgram>[2] {
  return {
    updateFloat: (name, x) => effect.setFloat(name, x),
    updateFloat2: (name, x, y) => effect.setFloat2(name, x, y),
    updateFloat3: (name, x, y, z) => effect.setFloat3(name, x, y, z),
    updateFloat4: (name, x, y, z, w) => effect.setFloat4(name, x, y, z, w),
    updateMatrix: (name, matrix) => effect.setMatrix(name, matrix),
    setTexture: (name, texture) => effect.setTexture(name, texture),
  };
}
