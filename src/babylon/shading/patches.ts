import type { ShaderModule } from "./link.js";
import { type Backdrop, float, type Shader } from "./shader.js";
import type { ShaderStage } from "./to-wgsl.js";

/** GLSL statements that go into one of Babylon's shaders, right after each match of a pattern. */
export type Patch = readonly [after: RegExp, statements: string];

/** The shader that is patched: a material's, or that of a pass which draws only shapes. */
export type PatchTarget =
  "material" | "depth" | "geometry" | "shadowMap" | "glowMapGeneration" | "volumetricLightScatteringPass";

// Each pattern has the whole match as its first group, and matches both Babylon's GLSL and its WGSL.
export const BEFORE_MAIN = /((?:@vertex|@fragment)\s*fn main|void main)/;
const MAIN_BEGIN = /((?:fn|void) main\([^{]*\{)/;
const WORLD_MATRIX_KNOWN = /(finalPreviousWorld(?:: mat4x4f)?= ?(?:uniforms\.)?previousWorld;\s*#endif\s*#endif)/;
const VERTEX_END = /(#define CUSTOM_VERTEX_MAIN_END)/;
const BEFORE_LIGHTS = /(#define CUSTOM_FRAGMENT_BEFORE_LIGHTS)/;
const BEFORE_FOG = /(#define CUSTOM_FRAGMENT_BEFORE_FOG)/;
/** In these two, `$2` is the light's index. */
const LIGHT_COLOUR_KNOWN = /(#define CUSTOM_LIGHT(\d+)_COLOR)/;
const STANDARD_LIGHT_COMPUTED = /(info=computeLighting\([^;]*?diffuse(\d+)[^;]*;)/;

const IF_HOST_TONE_MAPS = "#if defined(IMAGEPROCESSING) || defined(IMAGEPROCESSINGPOSTPROCESS)";
const IF_VELOCITY =
  "#if defined(VELOCITY) || defined(VELOCITY_LINEAR) || defined(PREPASS_VELOCITY) || defined(PREPASS_VELOCITY_LINEAR)";

const SKIN = /* glsl */ `
  mat4 skSkin = skin();
  finalWorld = finalWorld * skSkin;
${IF_VELOCITY}
  finalPreviousWorld = finalPreviousWorld * skSkin;
#endif
`;

/** How far inside the far plane each is held, in clip space, which keeps them in order. */
const FAR_PLANE_GAPS: Readonly<Record<Backdrop, number>> = { sky: 5e-7, "sea floor": 2e-6, sea: 4e-6 };

/** Holding only a triangle's far corners brings the rest of it nearer. So all of the floor is held, or it would hide the sea. */
function holdInsideFarPlane(backdrop: Backdrop): string {
  const gap = FAR_PLANE_GAPS[backdrop];
  const hold = (limit: "min" | "max", depth: number): string => {
    const held = `${float(depth)} * gl_Position.w`;
    return `gl_Position.z = ${backdrop === "sea floor" ? held : `${limit}(gl_Position.z, ${held})`};`;
  };
  return /* glsl */ `
#ifndef USE_REVERSE_DEPTHBUFFER
  ${hold("min", 1 - gap)}
#elif defined(IS_NDC_HALF_ZRANGE)
  ${hold("max", gap)}
#else
  ${hold("max", gap - 1)}
#endif
`;
}

const BEND_NORMAL = /* glsl */ `
#ifdef NORMAL
  vNormalW = toSceneVector(bendNormal(skVertex, normalize(toIslandVector(vNormalW)))).xyz;
#endif
`;

/** The baked shadows dim directional lights, and a lamp that asks for physical falloff gets it. */
const ADJUST_LIGHT = /* glsl */ `
#ifdef DIRLIGHT$2
  lightColour = vec4(lightColour.rgb * skSunVisibility, lightColour.a);
#endif
#if !defined(PBR) && (defined(POINTLIGHT$2) || defined(SPOTLIGHT$2))
#if defined(LIGHT_FALLOFF_GLTF$2) || defined(LIGHT_FALLOFF_PHYSICAL$2)
  lightColour = vec4(lightColour.rgb * inverseSquareFalloff(lightData.xyz - vPositionW, lightColour.a), 1e9);
#endif
#endif
`;

const SHADE_HIGHLIGHT = /* glsl */ `
#if defined(DIRLIGHT$2) && defined(SPECULARTERM)
  lightHighlight *= skSunVisibility;
#endif
`;

const WRITE_COLOUR = /* glsl */ `
${IF_HOST_TONE_MAPS}
  color = vec4(toGammaSpace(HOST_EXPOSURE * max(skLight.rgb, 0.0)), skLight.a);
#else
  color = vec4(toneMap(skLight.rgb), skLight.a);
#endif
`;

const FIND_HOST_SHADE = "vec3 skPoint = toIslandPoint(vPositionW); float skSunVisibility = sunVisibilityAt(skPoint);";

const FINISH_HOST_COLOUR = /* glsl */ `
#ifdef PBR
  vec4 skLight = vec4(finalColor.rgb / HOST_EXPOSURE, finalColor.a);
#else
  vec4 skLight = vec4(standardRadiance(color.rgb, diffuseColor, baseColor.rgb * baseAmbientColor, diffuseBase), color.a);
#endif
  skLight = vec4(lightAtEye(skLight.rgb * skTint.rgb, skPoint, skSunVisibility), skLight.a);
#ifdef PBR
${IF_HOST_TONE_MAPS}
  finalColor = vec4(HOST_EXPOSURE * skLight.rgb, skLight.a);
#else
  finalColor = vec4(toLinearSpace(toneMap(skLight.rgb)), skLight.a);
#endif
#else
${WRITE_COLOUR}
#endif
`;

/** The code that calls a shader's functions from one stage of Babylon's, in the order in which it runs. */
export function patchesFor(shader: Shader, module: ShaderModule, target: PatchTarget, stage: ShaderStage): Patch[] {
  if (stage === "vertex") return vertexPatches(shader, module, target);
  const texel = module.has("alphaTest") ? "alphaTest()" : "vec4(1.0)";
  if (target !== "material") return module.has("alphaTest") ? [[MAIN_BEGIN, `vec4 skTexel = ${texel};`]] : [];
  if (shader.isOnHostMaterial)
    return [
      [BEFORE_LIGHTS, `vec4 skTint = ${texel}; ${FIND_HOST_SHADE}`],
      [LIGHT_COLOUR_KNOWN, ADJUST_LIGHT],
      [STANDARD_LIGHT_COMPUTED, SHADE_HIGHLIGHT],
      [BEFORE_FOG, FINISH_HOST_COLOUR],
    ];
  if (module.has("unlit")) return [[BEFORE_FOG, `vec4 skLight = unlit(); ${WRITE_COLOUR}`]];
  const describe = /* glsl */ `
    Surface skSurface = surface(Fragment(normalize(toIslandVector(normalW)), normalize(toIslandVector(viewDirectionW)), ${texel}));
    float skSunVisibility = skSurface.sunVisibility;
    normalW = normalize(toSceneVector(skSurface.normal).xyz);`;
  return [
    [BEFORE_LIGHTS, describe],
    [LIGHT_COLOUR_KNOWN, ADJUST_LIGHT],
    [BEFORE_FOG, `vec4 skLight = vec4(radiance(skSurface, diffuseBase), 1.0); ${WRITE_COLOUR}`],
  ];
}

/** A vertex is moved by changing its world matrix, since all that Babylon works out afterwards goes through that. */
function vertexPatches(
  { backdrop, isMoving, isOnHostMaterial }: Shader,
  module: ShaderModule,
  target: PatchTarget,
): Patch[] {
  if (module.has("skin")) return [[WORLD_MATRIX_KNOWN, SKIN]];
  if (isOnHostMaterial && !module.has("place")) return [];
  const placed = module.has("place") ? "place(skVertex)" : "skVertex.position";
  const move = /* glsl */ `
    ${module.has("pose") ? "positionUpdated = pose(positionUpdated);" : ""}
    vec3 skUnmoved = toIslandPoint((finalWorld * vec4(positionUpdated, 1.0)).xyz);
    Vertex skVertex = Vertex(positionUpdated, skUnmoved, toIslandPoint(finalWorld[3].xyz), toIslandVector(finalWorld[1].xyz));
    skVertex.position = ${backdrop ? placed : `sunkAtWorldEdge(${placed})`};
    vec4 skShift = toSceneVector(skVertex.position - skUnmoved);
    finalWorld[3] += skShift;
${IF_VELOCITY}
    ${isMoving ? "finalPreviousWorld[3] += skShift;" : "finalPreviousWorld = finalWorld;"}
#endif
    ${target === "material" && module.has("shadeVertex") ? "shadeVertex(skVertex);" : ""}`;
  const faceTheEye = "\n#ifndef HAS_NORMAL_ATTRIBUTE\nnormalUpdated = skEye - skVertex.position;\n#endif\n";
  const patches: Patch[] = [[WORLD_MATRIX_KNOWN, target === "geometry" ? move + faceTheEye : move]];
  if (target === "material" && backdrop) patches.push([VERTEX_END, holdInsideFarPlane(backdrop)]);
  else if (target === "material" && module.has("bendNormal")) patches.push([VERTEX_END, BEND_NORMAL]);
  return patches;
}

/** The variables of Babylon's that the patches use: each one's type, and its name in WGSL and in GLSL where they differ. */
export function babylonVariables(
  hasUniformBuffers: boolean,
): Record<string, readonly [type: string, wgsl?: string, glsl?: string]> {
  return {
    positionUpdated: ["vec3"],
    normalUpdated: ["vec3"],
    finalWorld: ["mat4"],
    finalPreviousWorld: ["mat4"],
    vNormalW: ["vec3", "vertexOutputs.vNormalW"],
    gl_Position: ["vec4", "vertexOutputs.position"],
    gl_FragCoord: ["vec4", "fragmentInputs.position"],
    vPositionW: ["vec3", "fragmentInputs.vPositionW"],
    normalW: ["vec3"],
    viewDirectionW: ["vec3"],
    baseColor: ["vec4"],
    baseAmbientColor: ["vec3"],
    diffuseColor: ["vec3"],
    diffuseBase: ["vec3"],
    color: ["vec4"],
    finalColor: ["vec4"],
    lightColour: ["vec4", "diffuse$2", "diffuse$2"],
    lightData: ["vec4", "light$2.vLightData", hasUniformBuffers ? "light$2.vLightData" : "vLightData$2"],
    lightHighlight: ["vec3", "info.specular", "info.specular"],
  };
}
