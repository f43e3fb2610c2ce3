/** Shader source for the rock of cliffs and boulders. */
export const GRANITE = /* glsl */ `
const float MIN_PLANE_WEIGHT = 0.03;

// Triplanar mapping projects noise along all three axes, so that it is not stretched on cliffs. A plane that would
// hardly show gets no weight, and is not read.
vec3 triplanarWeights(vec3 normal) {
  vec3 squares = normal * normal;
  vec3 weights = max(squares * squares - MIN_PLANE_WEIGHT, 0.0);
  return weights / (weights.x + weights.y + weights.z);
}

vec4 triplanar(vec3 point, vec3 weights) {
  vec4 texel = vec4(0.0);
  if (weights.x > 0.0) texel += weights.x * sharpNoiseTexel(point.zy);
  if (weights.y > 0.0) texel += weights.y * sharpNoiseTexel(point.xz);
  if (weights.z > 0.0) texel += weights.z * sharpNoiseTexel(point.xy);
  return texel;
}

bool isMostlyLevel(vec3 weights) {
  return weights.y >= max(weights.x, weights.z);
}

// The uv on the one plane that the surface most faces. Sharp detail uses only this plane, and the seam between planes
// looks like one more crack.
vec2 dominantPlaneUv(vec3 point, vec3 weights) {
  return isMostlyLevel(weights) ? point.xz : weights.x >= weights.z ? point.zy : point.xy;
}

// How the flat facet of rock at a point tilts the normal.
vec3 facetTilt(vec3 point, vec3 weights) {
  vec2 tilt = texture2D(skDetail, dominantPlaneUv(point, weights)).ba - 0.5;
  return isMostlyLevel(weights) ? vec3(tilt.x, 0.0, tilt.y) : vec3(tilt.x, 1.4 * tilt.y, tilt.x);
}

const float MEAN_SPECK = 0.47;

float speckAt(vec3 point, vec3 weights) {
  return texture2D(skDetail, dominantPlaneUv(point, weights)).g;
}

const vec3 GREY_GRANITE = vec3(0.095, 0.093, 0.092);
const vec3 PINK_GRANITE = vec3(0.215, 0.175, 0.145);
const vec3 PALE_LICHEN = vec3(0.23, 0.24, 0.16);
const float DARK_LICHEN_SHADE = 0.7;
const float CRACK_SHADE = 0.22;

// The albedo of speckled stone with pale and dark lichen.
vec3 granite(Noise slabs, Noise grain, float pinkness, float speck) {
  vec3 stone = mix(GREY_GRANITE, PINK_GRANITE, smoothstep(0.3, 0.7, 0.5 * (slabs.value + pinkness)));
  float lichen = grain.value + 0.9 * (speck - 0.45) + 0.3 * (pinkness - 0.5);
  stone = mix(stone, PALE_LICHEN, 0.45 * smoothstep(0.66, 0.7, lichen));
  stone *= mix(DARK_LICHEN_SHADE, 1.0, smoothstep(0.3, 0.35, lichen));
  return stone * (0.42 + 0.35 * grain.value + 0.9 * speck);
}

// 0 in a crack between large slabs, and 1 elsewhere. Close up such a crack would be blurred, so it fades out.
float slabCracks(Noise slabs, Noise grain, float farness) {
  return mix(1.0, smoothstep(0.0, 0.1, slabs.edge), farness * smoothstep(0.75, 1.0, grain.value + slabs.value));
}

float crackFarness(float eyeDistance) {
  return smoothstep(6.0, 30.0, eyeDistance);
}

// Metres above the sea.
const float SPLASH_HEIGHT_ON_SAND = 0.38;
const float SPLASH_HEIGHT_ON_ROCK = 1.1;

// The factor by which the sea darkens a band along the shore. The band is higher and darker on rock than on sand.
float wetDarkening(float height, float rockiness, float unevenness) {
  float splash = mix(SPLASH_HEIGHT_ON_SAND, SPLASH_HEIGHT_ON_ROCK, rockiness) * (0.4 + 1.2 * unevenness);
  float wetness = skHasSea * fadeOut(0.6 * splash, splash, height) * smoothstep(-1.6, 0.0, height);
  return 1.0 - mix(0.36, 0.6, rockiness) * wetness;
}
`;
