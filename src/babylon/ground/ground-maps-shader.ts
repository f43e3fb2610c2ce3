import { float } from "../shading/shader.js";
import { MAX_FRESH_DEPTH } from "./surface-maps.js";

/** Shader source that reads a region's baked maps: see `SurfaceMaps` and `SunLightmap`. */
export const GROUND_MAPS = /* glsl */ `
uniform sampler2D groundNormalMap;
uniform sampler2D splatMap;
uniform sampler2D sunLightmap;
// From a position to a map's uv: the scale in xy, and the offset in zw.
uniform vec4 mapTransform;
uniform vec4 lightmapTransform;
uniform float vertexSpacing;

const float MAX_FRESH_DEPTH = ${float(MAX_FRESH_DEPTH)};

struct Relief {
  vec3 normal;
  float freshDepth; // of a lake or stream, in metres
  float rock;
};

Relief reliefAt(vec2 point) {
  vec4 texel = texture2D(groundNormalMap, point * mapTransform.xy + mapTransform.zw);
  vec2 tilt = 2.0 * texel.rg - 1.0;
  return Relief(vec3(tilt.x, sqrt(max(1.0 - dot(tilt, tilt), 0.01)), tilt.y), MAX_FRESH_DEPTH * squared(texel.b), texel.a);
}

struct Splat {
  vec3 vegetation;
  float sand;
};

Splat splatAt(vec2 point) {
  vec4 texel = texture2D(splatMap, point * mapTransform.xy + mapTransform.zw);
  return Splat(toLinear(texel.rgb), texel.a);
}

struct BakedLight {
  float sunPastHills;
  float sunPastTrees; // and hills
  float canopy;
};

BakedLight bakedLightAt(vec2 point) {
  vec4 texel = texture2D(sunLightmap, point * lightmapTransform.xy + lightmapTransform.zw);
  return BakedLight(texel.r, texel.g, texel.b);
}
`;
