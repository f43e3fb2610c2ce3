import { ProcessIncludes } from "@babylonjs/core/Engines/Processors/shaderProcessor.js";
import { ShaderStore } from "@babylonjs/core/Engines/shaderStore.js";
import { expect, test } from "vitest";
import { loadWgslTranslator, programOf } from "../../src/babylon/shading/program.js";
import { SHAPE_PASSES } from "../../src/babylon/shading/shape-passes.js";
import { createSharedUniforms } from "../../src/babylon/shading/shared-uniforms.js";
import { MAX_LIGHTS } from "../../src/babylon/shading/surface-material.js";

await loadWgslTranslator();
const modules = import.meta.glob(["../../src/babylon/**/*.ts", "!**/*.worker.ts"], { eager: true });
const SHADERS = Object.values(modules).flatMap((module) =>
  Object.entries(module).flatMap(([name, value]) => (name.endsWith("_SHADER") ? [value] : [])),
);
const DIALECTS = [
  { dialect: "GLSL", isWgsl: false, hasUniformBuffers: true },
  { dialect: "GLSL with no uniform buffers", isWgsl: false, hasUniformBuffers: false },
  { dialect: "WGSL", isWgsl: true, hasUniformBuffers: true },
];

/** The text of one of Babylon's shaders as a patch meets it: with its includes put in. */
async function babylonText(name, stage, { isWgsl, hasUniformBuffers }) {
  await import(/* @vite-ignore */ `@babylonjs/core/Shaders${isWgsl ? "WGSL" : ""}/${name}.${stage}.js`);
  const source = ShaderStore.GetShadersStore(Number(isWgsl))[`${name}${stage === "vertex" ? "Vertex" : "Pixel"}Shader`];
  const options = {
    includesShadersStore: ShaderStore.GetIncludesShadersStore(Number(isWgsl)),
    supportsUniformBuffers: hasUniformBuffers,
    indexParameters: { maxSimultaneousLights: MAX_LIGHTS, maxSimultaneousMorphTargets: 0 },
  };
  return new Promise((resolve) => ProcessIncludes(source, options, resolve));
}

test("every shader is found", () => {
  expect(
    SHADERS.map(({ name }) => name)
      .sort()
      .join(),
  ).toBe(
    "animal,ember,flame,flood,fresh_water,ground,host,host_plant,host_skin,impostor,plant,rain,sea,sea_floor,seaweed,seed,sky,smoke,stone",
  );
});

test.each(DIALECTS)("every patch matches Babylon's $dialect", async ({ dialect, ...options }) => {
  const misses = [];
  for (const shader of SHADERS) {
    const materials = shader.isOnHostMaterial ? ["default", "pbr"] : ["default"];
    for (const name of [...materials, ...SHAPE_PASSES]) {
      const target = materials.includes(name) ? "material" : name;
      for (const [stage, patches] of Object.entries(
        programOf(shader, { ...options, quality: "high", target }).replacements,
      )) {
        const text = await babylonText(name, stage, options);
        for (const [pattern, code] of patches()) {
          const count = [...text.matchAll(new RegExp(pattern, "g"))].length;
          if (count !== (code.includes("$2") ? MAX_LIGHTS : 1))
            misses.push(`${pattern} matches ${name}.${stage} ${count} times`);
          const lightData = /(light\$2\.vLightData|vLightData\$2)/.exec(code)?.[0].replace("$2", "0");
          if (lightData && !text.includes(lightData)) misses.push(`${name}.${stage} has no ${lightData}`);
        }
      }
    }
  }
  expect(misses).toEqual([]);
});

test.each(["low", "medium", "high"])(
  "every shader translates at %s, and leaves WebGPU room for a host's features",
  (quality) => {
    for (const shader of SHADERS) {
      const { replacements, uniforms, textures } = programOf(shader, { ...DIALECTS[2], quality, target: "material" });
      const varyings = [...replacements.vertex().values()].join().match(/^varying /gm) ?? [];
      expect(varyings.length, shader.name).toBeLessThanOrEqual(shader.source.includes("unlit()") ? 6 : 4);
      const inputs = [...uniforms.map(({ name }) => name), ...textures];
      const undeclared = inputs.filter(
        (name) => !(name in createSharedUniforms()) && !shader.source.includes(` ${name};`),
      );
      expect(undeclared, shader.name).toEqual([]);
    }
  },
);

test("the qualities have shaders of their own, and low reads the fewest textures", () => {
  const ground = SHADERS.find(({ name }) => name === "ground");
  const [low, high] = ["low", "high"].map((quality) => {
    const { replacements } = programOf(ground, { ...DIALECTS[0], quality, target: "material" });
    return [...replacements.fragment().values()].join().match(/texture2D|sk_triplanar |sk_noiseAt|sk_sharpNoise/g)
      .length;
  });
  expect(low).toBeLessThan(high);
});
