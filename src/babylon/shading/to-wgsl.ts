// Each shader is written once, in the part of GLSL that maps word for word onto WGSL:
//   - types are float and vec2 to vec4, and every variable is given a value where it is declared;
//   - no ?:, no assigning to a swizzle of several parts or to a parameter, and braces after every if;
//   - min, max, clamp, pow and smoothstep do not mix vectors with scalars;
//   - textures are read outside any branch.

export interface ShaderNames {
  readonly uniforms: readonly string[];
  readonly attributes: readonly string[];
  readonly varyings: readonly string[];
}

const TYPE = "(float|vec[234])";
const FUNCTION = new RegExp(`\\b${TYPE} (\\w+)\\(([^)]*)\\) \\{`, "g");
const PARAMETER = new RegExp(`${TYPE} (\\w+)`, "g");
const DECLARATION = new RegExp(`\\b${TYPE} (\\w+) =`, "g");

/** Translates that subset by text substitution. Babylon's WGSL keeps `names` in structs, so those are prefixed. */
export function toWgsl(glsl: string, stage: "vertex" | "fragment", names: ShaderNames): string {
  const varyingsStruct = stage === "vertex" ? "vertexOutputs" : "fragmentInputs";
  const code = glsl
    .replace(FUNCTION, (_, type, name, list) => `fn ${name}(${list.replace(PARAMETER, "$2: $1")}) -> ${type} {`)
    .replace(DECLARATION, "var $2: $1 =")
    .replace(/\bfloat\b/g, "f32")
    .replace(/\bvec([234])\b/g, "vec$1f")
    .replace(/\btexture2D\((\w+),/g, "textureSample($1, $1Sampler,")
    .replace(/\btextureLod\((\w+),/g, "textureSampleLevel($1, $1Sampler,")
    .replace(/\bgl_(Position|FragCoord)\b/g, `${varyingsStruct}.position`);
  return qualify(
    qualify(qualify(code, names.uniforms, "uniforms"), names.attributes, "vertexInputs"),
    names.varyings,
    varyingsStruct,
  );
}

export function wgslType(glslType: string): string {
  return glslType === "float" ? "f32" : `${glslType}f`;
}

function qualify(code: string, names: readonly string[], struct: string): string {
  return names.length === 0
    ? code
    : code.replace(new RegExp(`(?<![.\\w])(${names.join("|")})\\b`, "g"), `${struct}.$1`);
}
