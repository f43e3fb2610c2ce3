import { ATMOSPHERE_FUNCTIONS } from "./atmosphere.js";
import { toWgsl, wgslType } from "./to-wgsl.js";

type Declarations = Readonly<Record<string, "float" | "vec2" | "vec3" | "vec4">>;

/**
 * Snippets that are injected into Babylon's standard shader, in a subset of GLSL that is also translated to WGSL.
 * Fragment code can read `skPosition`: its position in island space, from the render origin near the camera.
 */
export interface SurfaceShader {
  /** Letters and underscores. */
  readonly name: string;
  readonly attributes?: Declarations;
  readonly varyings?: Declarations;
  /** Vertex: may change `positionUpdated`, in the mesh's own space. */
  readonly objectVertex?: string;
  /** Vertex: may move `vertexPosition`, which becomes `skPosition`, and sets the varyings. */
  readonly worldVertex?: string;
  /** Set for the sky and the sea, which reach the horizon. All else sinks from view at the edge of the loaded world. */
  readonly isBackdrop?: boolean;
  /** Fragment: functions for the two pieces below. */
  readonly functions?: string;
  /** Fragment, before Babylon's lights: sets `albedo`, and may set `surfaceNormal`, `sunVisibility`, `occlusion`. */
  readonly surface?: string;
  /** Fragment, after them: may change `light`. With no `surface` it sets `color` itself. */
  readonly afterLighting?: string;
}

/** With this exposure, lights of intensity 1 suit both the host's own materials and Skerry's tone map. */
const EXPOSURE = 1.3;

/**
 * In an endless world, distant land rises out of the sea as it nears, so that no island pops in.
 * `skAir.y` is the distance at which it has sunk fully, and `skAir.w` how deep.
 */
const SINK_AT_WORLD_EDGE = /* glsl */ `
  float sinkShare = min(skAir.w, 1.0) * smoothstep(0.7, 1.0, length(vertexPosition.xz - skEye.xz) / skAir.y);
  vertexPosition.y -= sinkShare * max(vertexPosition.y, 0.0) + pow(sinkShare + 1e-6, 12.0) * skAir.w;`;

/** Holds a vertex just inside the far plane, whatever the host's camera has that set to. */
const CLAMP_TO_FAR_PLANE = /* glsl */ `
#ifdef USE_REVERSE_DEPTHBUFFER
  gl_Position.z = max(gl_Position.z, 1e-7 * gl_Position.w);
#else
  gl_Position.z = min(gl_Position.z, 0.9999995 * gl_Position.w);
#endif
`;

/** The code for each of Babylon's injection points. */
export function composeShader(
  shader: SurfaceShader,
  stage: "vertex" | "fragment",
  isWgsl: boolean,
  names: { readonly uniforms: readonly string[]; readonly textures: readonly string[] },
): Record<string, string> {
  const varyings: Declarations = { skPosition: "vec3", ...shader.varyings };
  const allNames = { ...names, attributes: Object.keys(shader.attributes ?? {}), varyings: Object.keys(varyings) };
  const pieces = stage === "vertex" ? vertexPieces(shader) : fragmentPieces(shader);
  const code = Object.fromEntries(
    Object.entries(pieces).map(([point, glsl]) => [point, isWgsl ? toWgsl(glsl, stage, allNames) : glsl]),
  );
  const declarations = [
    ...declare("varying", varyings, isWgsl),
    ...(stage === "vertex" ? declare("attribute", shader.attributes ?? {}, isWgsl) : []),
    ...names.textures.map((name) => declareTexture(name, isWgsl)),
  ];
  const definitions = `CUSTOM_${stage.toUpperCase()}_DEFINITIONS`;
  return { ...code, [definitions]: [...declarations, code[definitions] ?? ""].join("\n") };
}

function vertexPieces({ objectVertex = "", worldVertex = "", isBackdrop }: SurfaceShader): Record<string, string> {
  return {
    CUSTOM_VERTEX_UPDATE_POSITION: objectVertex,
    CUSTOM_VERTEX_UPDATE_WORLDPOS: /* glsl */ `
      vec3 originalPosition = (skToIsland * worldPos).xyz;
      vec3 vertexPosition = originalPosition;
      ${worldVertex}
      ${isBackdrop ? "" : SINK_AT_WORLD_EDGE}
      skPosition = vertexPosition;
      worldPos += skToScene * vec4(vertexPosition - originalPosition, 0.0);`,
    CUSTOM_VERTEX_MAIN_END: isBackdrop ? CLAMP_TO_FAR_PLANE : "",
  };
}

function fragmentPieces({ functions = "", surface, afterLighting = "" }: SurfaceShader): Record<string, string> {
  if (surface === undefined && afterLighting === "") return {};
  const CUSTOM_FRAGMENT_DEFINITIONS = ATMOSPHERE_FUNCTIONS + functions;
  if (surface === undefined) return { CUSTOM_FRAGMENT_DEFINITIONS, CUSTOM_FRAGMENT_BEFORE_FOG: afterLighting };
  return {
    CUSTOM_FRAGMENT_DEFINITIONS,
    CUSTOM_FRAGMENT_BEFORE_LIGHTS: /* glsl */ `
      vec3 albedo = vec3(1.0);
      vec3 surfaceNormal = (skToIsland * vec4(normalW, 0.0)).xyz;
      float sunVisibility = 1.0;
      float occlusion = 1.0;
      ${surface}
      sunVisibility *= skCloudShadow(skPosition);
      normalW = normalize((skToScene * vec4(surfaceNormal, 0.0)).xyz);`,
    // A key that starts with "!" is a regular expression to replace. This one applies the baked shadows to directional
    // lights, whose w is 1, and leaves point lights and skylight alone.
    "!(computeLighting\\(viewDirectionW,normalW,(light\\d+\\.vLightData),diffuse\\d+\\.rgb)":
      "$1*mix(1.0, sunVisibility, min($2.w, 1.0))",
    CUSTOM_FRAGMENT_BEFORE_FOG: /* glsl */ `
      vec3 light = ${EXPOSURE} * albedo * occlusion * diffuseBase;
      ${afterLighting}
      color = vec4(skFinalColour(light, skPosition), 1.0);`,
  };
}

function declare(qualifier: string, declarations: Declarations, isWgsl: boolean): string[] {
  return Object.entries(declarations).map(([name, type]) => {
    return isWgsl ? `${qualifier} ${name}: ${wgslType(type)};` : `${qualifier} ${type} ${name};`;
  });
}

function declareTexture(name: string, isWgsl: boolean): string {
  return isWgsl ? `var ${name}Sampler: sampler;\nvar ${name}: texture_2d<f32>;` : `uniform sampler2D ${name};`;
}
