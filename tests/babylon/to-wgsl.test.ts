import { expect, test } from "vitest";
import { ShaderModule, tokenise } from "../../src/babylon/shading/link.js";
import { WgslTranslator } from "../../src/babylon/shading/to-wgsl.js";

const FLAGS = { LOW: true, HIGH: false, SHADOW_PASS: false };

function link(source, statements) {
  const needed = new Map();
  const tokens = new ShaderModule(source, FLAGS).link(tokenise(statements), needed);
  return { needed, tokens };
}

function translate(source, statements, stage = "fragment") {
  const { needed, tokens } = link(source, statements);
  const translator = new WgslTranslator(stage);
  const declarations = [...needed.values()].map((declaration) => translator.declaration(declaration));
  return [...declarations, translator.statements(tokens)].join(" ").replace(/\s+/g, " ").trim();
}

test("a program holds only what it uses, each after what that uses", () => {
  const source = `
    float outer() { return inner() * gain; }
    float unused() { return spare; }
    float inner() { return HALF; }
    const float HALF = 0.5; uniform float gain; uniform float spare;`;
  expect([...link(source, "float x = outer();").needed.keys()]).toEqual(["sk_HALF", "sk_inner", "gain", "sk_outer"]);
});

test("a flag chooses between two pieces of source", () => {
  const source =
    "#if LOW\nconst float A = 1.0;\n#else\nconst float A = 2.0;\n#endif\n#if !LOW\nconst float B = 3.0;\n#endif";
  expect(translate(source, "float x = A;")).toBe("const sk_A: f32 = 1.0; var x_: f32 = sk_A;");
  expect(() => translate(source, "float x = B;")).toThrow('Cannot translate "B"');
  expect(() => link("#if MEDIUM\n#endif", "")).toThrow("unknown flag MEDIUM");
});

test("one source may be taken in twice, but one name may not mean two things", () => {
  expect(link("const float A = 1.0; const float A = 1.0;", "A").needed.size).toBe(1);
  expect(() => link("const float A = 1.0; const float A = 2.0;", "")).toThrow("declares A twice");
});

test("functions, structs and textures take WGSL's forms", () => {
  const source = `
    uniform sampler2D map;
    struct Patch { vec3 colour; float filter; };
    Patch patchAt(vec2 uv) { vec4 texel = texture2D(map, uv); return Patch(texel.rgb, texel.a); }`;
  expect(translate(source, "float x = patchAt(vec2(1.0)).filter;")).toBe(
    "struct sk_Patch { colour_: vec3f, filter_: f32 } var mapSampler: sampler; var map: texture_2d<f32>; " +
      "fn sk_patchAt(uv_: vec2f) -> sk_Patch { var texel_: vec4f = textureSample(map, mapSampler, uv_); " +
      "return sk_Patch(texel_.rgb, texel_.a); } var x_: f32 = sk_patchAt(vec2f(1.0)).filter_;",
  );
});

test("a name is qualified by where it lives in that stage", () => {
  const source = "varying float tree; attribute float gait; uniform float time;";
  expect(translate(source, "tree = gait + time;", "vertex")).toContain(
    "vertexOutputs.tree = (vertexInputs.gait + uniforms.time);",
  );
  expect(translate(source, "float x = tree;")).toContain("= fragmentInputs.tree;");
});

test.each([
  ["vec2 v = max(vec2(1.0), 0.0);", "var v_: vec2f = max(vec2f(1.0), vec2f(0.0));"],
  ["float x = 1.0 > 2.0 ? 3.0 : 4.0;", "var x_: f32 = select(4.0, 3.0, (1.0 > 2.0));"],
  ["float x = 1.0 - 2.0 - 3.0 * -4.0;", "var x_: f32 = ((1.0 - 2.0) - (3.0 * (-4.0)));"],
  [
    "if (1.0 < 2.0 || 2.0 < 3.0 && 3.0 < 4.0) discard;",
    "if (((1.0 < 2.0) || ((2.0 < 3.0) && (3.0 < 4.0)))) { discard; }",
  ],
  ["for (float i = 1.0; i < 9.0; i *= 2.0) {}", "for (var i_: f32 = 1.0; (i_ < 9.0); i_ *= 2.0) { }"],
])("%s", (glsl, wgsl) => expect(translate("", glsl)).toBe(wgsl));

test.each([
  ["an integer", "float x = 1;"],
  ['"int"', "int i = 1;"],
  ["an assignment to v_.xy", "vec3 v = vec3(1.0); v.xy = vec2(2.0);"],
  ["an assignment to a_", "float x = twice(1.0);", "float twice(float a) { a *= 2.0; return a; }"],
  ["an assignment to uniforms.time", "time = 1.0;", "uniform float time;"],
  ["the type out", "give(1.0);", "void give(out float a) {}"],
  ['";" in place of "="', "float x;"],
  ['"[" in place of "="', "float x[2];"],
  ["vec3(vec4)", "vec3 v = vec3(vec4(1.0));"],
  ["mod(float,float)", "float x = mod(3.0, 2.0);"],
  ["a vec2 in place of a float", "float x = vec2(1.0);"],
  ["arithmetic on vec2,vec3", "vec3 v = vec2(1.0) + vec3(1.0);"],
  ["a comparison of vectors", "bool b = vec2(1.0) == vec2(1.0);"],
  [".z of a vec2", "float x = vec2(1.0).z;"],
  ["a variable that hides sk_A", "float A = 2.0;", "const float A = 1.0;"],
])("the translator refuses %s", (what, statements, source = "") => {
  expect(() => translate(source, statements)).toThrow(`Cannot translate ${what}`);
});
