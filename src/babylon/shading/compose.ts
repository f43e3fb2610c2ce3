import { ATMOSPHERE } from "./atmosphere.js";
import { toWgsl, wgslType } from "./to-wgsl.js";

type Declarations = Readonly<Record<string, "float" | "vec2" | "vec3" | "vec4">>;

/** Pieces of GLSL, in the subset that `toWgsl` reads. `skPoint` is the place on the island, from the anchor. */
export interface SurfaceShader {
  /** Letters and underscores. */
  readonly name: string;
  readonly attributes?: Declarations;
  readonly varyings?: Declarations;
  /** Vertex: may change `positionUpdated`, in the mesh's own space. */
  readonly pose?: string;
  /** Vertex: may move `placed`, a point like `skPoint`, and sets the varyings. */
  readonly place?: string;
  /** The sky and the sea reach the horizon. Everything else sinks below it at the limit of an endless world. */
  readonly isBackdrop?: boolean;
  /** Fragment: functions for the two pieces below. */
  readonly functions?: string;
  /** Fragment, before Babylon's lights: sets `albedo`, and may set `facing`, `sunlit` and `occlusion`. */
  readonly surface?: string;
  /** Fragment, after them: may change `light`. With no `surface` it sets `color` itself. */
  readonly finish?: string;
}

/** Lights of intensity 1 then suit both the host's own materials and our filmic curve. */
const EXPOSURE = 1.3;

/** Far islands come up as shoals and then gain their height, so none is seen to arrive. */
const SINK = /* glsl */ `
  float sunk = min(skAir.w, 1.0) * smoothstep(0.7, 1.0, length(placed.xz - skEye.xz) / skAir.y);
  placed.y -= sunk * max(placed.y, 0.0) + pow(sunk + 1e-6, 12.0) * skAir.w;`;

/** Holds a vertex just inside the far plane, whatever the host's camera has that set to. */
const BEYOND_FAR_PLANE = /* glsl */ `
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
  wgsl: boolean,
  names: { readonly uniforms: readonly string[]; readonly textures: readonly string[] },
): Record<string, string> {
  const varyings: Declarations = { skPoint: "vec3", ...shader.varyings };
  const known = { ...names, attributes: Object.keys(shader.attributes ?? {}), varyings: Object.keys(varyings) };
  const pieces = stage === "vertex" ? vertexPieces(shader) : fragmentPieces(shader);
  const code = Object.fromEntries(
    Object.entries(pieces).map(([point, glsl]) => [point, wgsl ? toWgsl(glsl, stage, known) : glsl]),
  );
  const declarations = [
    ...declare("varying", varyings, wgsl),
    ...(stage === "vertex" ? declare("attribute", shader.attributes ?? {}, wgsl) : []),
    ...names.textures.map((name) => declareTexture(name, wgsl)),
  ];
  const definitions = `CUSTOM_${stage.toUpperCase()}_DEFINITIONS`;
  return { ...code, [definitions]: [...declarations, code[definitions] ?? ""].join("\n") };
}

function vertexPieces({ pose = "", place = "", isBackdrop }: SurfaceShader): Record<string, string> {
  return {
    CUSTOM_VERTEX_UPDATE_POSITION: pose,
    CUSTOM_VERTEX_UPDATE_WORLDPOS: /* glsl */ `
      vec3 unmoved = (skToIsland * worldPos).xyz;
      vec3 placed = unmoved;
      ${place}
      ${isBackdrop ? "" : SINK}
      skPoint = placed;
      worldPos += skToScene * vec4(placed - unmoved, 0.0);`,
    CUSTOM_VERTEX_MAIN_END: isBackdrop ? BEYOND_FAR_PLANE : "",
  };
}

function fragmentPieces({ functions = "", surface, finish = "" }: SurfaceShader): Record<string, string> {
  if (surface === undefined && finish === "") return {};
  const CUSTOM_FRAGMENT_DEFINITIONS = ATMOSPHERE + functions;
  if (surface === undefined) return { CUSTOM_FRAGMENT_DEFINITIONS, CUSTOM_FRAGMENT_BEFORE_FOG: finish };
  return {
    CUSTOM_FRAGMENT_DEFINITIONS,
    CUSTOM_FRAGMENT_BEFORE_LIGHTS: /* glsl */ `
      vec3 albedo = vec3(1.0);
      vec3 facing = (skToIsland * vec4(normalW, 0.0)).xyz;
      float sunlit = 1.0;
      float occlusion = 1.0;
      ${surface}
      sunlit *= skPastClouds(skPoint);
      normalW = normalize((skToScene * vec4(facing, 0.0)).xyz);`,
    // Hills and woods shade directional lights, whose w is 1, and leave lamps and skylight alone.
    "!(computeLighting\\(viewDirectionW,normalW,(light\\d+\\.vLightData),diffuse\\d+\\.rgb)":
      "$1*mix(1.0, sunlit, min($2.w, 1.0))",
    CUSTOM_FRAGMENT_BEFORE_FOG: /* glsl */ `
      vec3 light = ${EXPOSURE} * albedo * occlusion * diffuseBase;
      ${finish}
      color = vec4(skSeen(light, skPoint), 1.0);`,
  };
}

function declare(kind: string, declarations: Declarations, wgsl: boolean): string[] {
  return Object.entries(declarations).map(([name, type]) => {
    return wgsl ? `${kind} ${name}: ${wgslType(type)};` : `${kind} ${type} ${name};`;
  });
}

function declareTexture(name: string, wgsl: boolean): string {
  return wgsl ? `var ${name}Sampler: sampler;\nvar ${name}: texture_2d<f32>;` : `uniform sampler2D ${name};`;
}
