import { CAUSTICS } from "../water/caustics.js";
import type { Shader } from "./shader.js";

/** Shader source that gives a host's material the island's shade, haze and water. `patches.ts` calls it. */
export const HOST_SHADING = /* glsl */ `
${CAUSTICS}
// The heights below which the sun is hidden: by hills in r, and by hills and trees in g.
uniform sampler2D skShadowHeights;
uniform vec4 skShadowHeightsTransform; // from a position to its uv: the scale in xy, and the offset in zw

// Metres over which each shadow fades, as on the ground.
const float HILL_PENUMBRA = 2.0;
const float TREE_PENUMBRA = 5.0;
const float SUN_THROUGH_TREES = 0.12;

float sunVisibilityAt(vec3 point) {
  vec2 uv = point.xz * skShadowHeightsTransform.xy + skShadowHeightsTransform.zw;
  float isOnMap = step(max(abs(uv.x - 0.5), abs(uv.y - 0.5)), 0.5);
  vec2 depths = isOnMap * (textureLod(skShadowHeights, uv, 0.0).rg - max(point.y, 0.0));
  float pastTrees = mix(1.0, SUN_THROUGH_TREES, saturated(depths.y / TREE_PENUMBRA));
  return saturated(1.0 - depths.x / HILL_PENUMBRA) * mix(pastTrees, 1.0, shadowMapShare(distance(point, skEye))) * cloudShadow(point);
}

// A standard material lights its colour before decoding it, and clamps the result. This lights it as the ground is lit,
// and keeps what else it added: highlights, reflections and its own glow.
vec3 standardRadiance(vec3 finished, vec3 diffuse, vec3 texel, vec3 irradiance) {
  vec3 rest = max(finished - clamp(irradiance * diffuse, 0.0, 1.0) * texel, 0.0);
  return EXPOSURE * toLinear(diffuse * texel) * irradiance + pow(rest, vec3(2.2)) / HOST_EXPOSURE;
}

vec3 lightAtEye(vec3 light, vec3 point, float sunVisibility) {
  return lightThrough(mediumBefore(point), light * caustics(point, -point.y * skHasSea, sunVisibility));
}
`;

export const HOST_SHADER: Shader = { name: "host", isOnHostMaterial: true, source: HOST_SHADING };
