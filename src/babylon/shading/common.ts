import { ATMOSPHERE } from "./atmosphere.js";
import { EXPOSURE, float, HOST_EXPOSURE } from "./shader.js";

const TYPES = /* glsl */ `
struct Vertex {
  vec3 local; // in the mesh's own space
  vec3 position;
  vec3 origin; // of the mesh or the instance
  vec3 up; // its y axis, with its scale
};

struct Fragment {
  vec3 normal;
  vec3 toEye;
  vec4 texel; // what alphaTest returned
};

struct Surface {
  vec3 albedo;
  vec3 normal;
  float sunVisibility; // past what the shadow map does not hold: hills, woods and clouds
  vec3 translucency; // sunlight that shines through from behind
  vec3 emission;
};

Surface matte(vec3 albedo, vec3 normal, float sunVisibility) {
  return Surface(albedo, normal, sunVisibility, vec3(0.0), vec3(0.0));
}
`;

const MATHS = /* glsl */ `
const float HALF_TURN = 3.14159265;
const float TURN = 6.28318531;
const vec3 UP = vec3(0.0, 1.0, 0.0);

float fadeOut(float start, float end, float value) {
  return 1.0 - smoothstep(start, end, value);
}

float saturated(float value) {
  return clamp(value, 0.0, 1.0);
}

float squared(float value) {
  return value * value;
}

float fourthPower(float value) {
  return squared(value * value);
}

// Falls from 1 at the eye, and is a half at halfDistance.
float falloff(float eyeDistance, float halfDistance) {
  return 1.0 / (1.0 + squared(eyeDistance / halfDistance));
}

vec3 toIslandPoint(vec3 scenePoint) {
  return (skToIsland * vec4(scenePoint, 1.0)).xyz;
}

vec3 toIslandVector(vec3 sceneVector) {
  return (skToIsland * vec4(sceneVector, 0.0)).xyz;
}

vec4 toSceneVector(vec3 islandVector) {
  return skToScene * vec4(islandVector, 0.0);
}

// The level axis of a billboard that faces a viewer.
vec3 billboardRight(vec3 toViewer) {
  return normalize(vec3(-toViewer.z, 0.0, toViewer.x + 0.0001));
}

vec3 billboardUp(vec3 toViewer) {
  return cross(billboardRight(toViewer), toViewer);
}

// In an endless world, distant land rises out of the sea as it nears, so that no island pops in.
vec3 sunkAtWorldEdge(vec3 position) {
  float share = min(skSinkDepth, 1.0) * smoothstep(0.7, 1.0, distance(position.xz, skEye.xz) / skViewDistance);
  return position - UP * (share * max(position.y, 0.0) + fourthPower(share * share * share) * skSinkDepth);
}
`;

const NOISE = /* glsl */ `
struct Noise {
  float value; // fractal noise, from 0 to 1
  vec2 slope; // about 0
  float edge; // the distance to the edge of a Voronoi cell
};

const vec4 MEAN_NOISE = vec4(0.5, 0.5, 0.5, 0.5);

Noise unpackNoise(vec4 texel) {
  return Noise(texel.r, texel.gb - 0.5, texel.a);
}

// The noise repeats once in each unit of uv.
Noise noiseAt(vec2 uv) {
  return unpackNoise(texture2D(skNoise, uv));
}

// The same, kept sharp at a grazing angle. That costs several reads, so it is kept for fine patterns.
vec4 sharpNoiseTexel(vec2 uv) {
  return texture2D(skSharpNoise, uv);
}

Noise sharpNoiseAt(vec2 uv) {
  return unpackNoise(sharpNoiseTexel(uv));
}
`;

const TONE = /* glsl */ `
const float EXPOSURE = ${float(EXPOSURE)};
const float HOST_EXPOSURE = ${float(HOST_EXPOSURE)};
const vec3 LUMINANCE_WEIGHTS = vec3(0.3, 0.55, 0.15);
const float SATURATION = 1.02;

// A cubic that is within 0.02 of a gamma of 2.2, and cheaper.
vec3 toLinear(vec3 colour) {
  return colour * colour * (0.7 + 0.3 * colour);
}

vec3 toGamma(vec3 light) {
  vec3 root = sqrt(light);
  return root * (1.17 - 0.17 * root);
}

// A filmic curve after Narkowicz's ACES fit, with a gentler toe that keeps shade from going black.
vec3 toneMap(vec3 light) {
  vec3 x = max(mix(vec3(dot(light, LUMINANCE_WEIGHTS)), light, SATURATION), 0.0);
  return toGamma(min(x * (2.5 * x + 0.095) / (x * (2.38 * x + 0.66) + 0.15), 1.0));
}

// The light that leaves a surface, given the sum of Babylon's lights on it.
vec3 radiance(Surface lit, vec3 irradiance) {
  // Where the sum is low, the shadow map has hidden the sun.
  float sunlit = clamp(dot(irradiance, vec3(0.6)) - 0.6, 0.15, 1.0);
  return EXPOSURE * lit.albedo * irradiance + sunlit * lit.translucency + lit.emission;
}

// Babylon's standard material knows only linear falloff. This is glTF's, scaled to match a PBR material beside it.
float inverseSquareFalloff(vec3 toLamp, float range) {
  float distanceSquared = dot(toLamp, toLamp);
  float window = saturated(1.0 - fourthPower(sqrt(distanceSquared) / range));
  return window * window / (max(distanceSquared, 0.0001) * HALF_TURN * EXPOSURE * HOST_EXPOSURE);
}
`;

/** What every shader can use. Each program takes only what it needs. */
export const COMMON_SOURCE = TYPES + MATHS + NOISE + TONE + ATMOSPHERE;
