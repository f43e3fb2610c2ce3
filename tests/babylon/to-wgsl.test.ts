import { expect, test } from "vitest";
import { toWgsl } from "../../src/babylon/shading/to-wgsl.js";

const names = { uniforms: ["skEye"], attributes: ["gait"], varyings: ["tree"] };

test("functions, variables and textures take WGSL's forms", () => {
  expect(
    toWgsl("float far(vec3 p, float k) { vec4 n = texture2D(map, vec2(k)); return skEye.x; }", "fragment", names),
  ).toBe(
    "fn far(p: vec3f, k: f32) -> f32 { var n: vec4f = textureSample(map, mapSampler, vec2f(k)); return uniforms.skEye.x; }",
  );
});

test("a name is qualified by where it lives in that stage, but not inside a longer name or after a dot", () => {
  expect(toWgsl("tree = gait + street + a.tree;", "vertex", names)).toBe(
    "vertexOutputs.tree = vertexInputs.gait + street + a.tree;",
  );
  expect(toWgsl("tree.x + gl_FragCoord.x", "fragment", names)).toBe(
    "fragmentInputs.tree.x + fragmentInputs.position.x",
  );
});
