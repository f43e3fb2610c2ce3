/** Shader source for the noise that all the ground's materials share. */
export const GROUND_PATTERNS = /* glsl */ `
// The metres in which each pattern repeats.
const float WARP_TILE = 1024.0;
const float BROAD_TILE = 256.0;
const float PATCH_TILE = 32.0;
const float TUFT_TILE = 8.0;

// Metres from the eye. Each fine pattern fades out before its tiles are small enough to show as a grid.
const float BLADE_RANGE = 24.0;
#if LOW
const float STONE_RANGE = 32.0;
#else
const float STONE_RANGE = 90.0;
#endif

const float MEAN_BLADES = 0.53;
const float MEAN_SPECKS = 0.45;

// From the coarsest to the finest.
struct Patterns {
  Noise broad;
  Noise patches;
  Noise tufts;
  Noise grass; // tufts and stones together
  Noise stones;
  float blades;
  float specks;
  float nearness; // how much of the last two shows
  float eyeDistance;
};

// Domain warping: each pattern is displaced by coarser ones, so that its tiling never lines up.
Patterns patternsAt(vec3 point) {
  float eyeDistance = distance(point, skEye);
  Noise broad = noiseAt(point.xz / BROAD_TILE);
  float warp = noiseAt(point.zx / WARP_TILE).value;
  Noise patches = sharpNoiseAt(point.zx / PATCH_TILE + 2.5 * vec2(warp, 0.3 * broad.value - warp));
  vec4 tufts = sharpNoiseTexel(point.xz / TUFT_TILE + 0.8 * vec2(broad.value, -broad.value));

  vec2 turned = vec2(0.75 * point.x + 0.5 * point.z, 0.75 * point.z - 0.5 * point.x);
  vec2 stoneUv = turned + 2.0 * vec2(patches.value, broad.value);
  vec4 stones = MEAN_NOISE;
  if (eyeDistance < STONE_RANGE)
    stones = mix(stones, sharpNoiseTexel(stoneUv), fadeOut(0.6 * STONE_RANGE, STONE_RANGE, eyeDistance));
  vec4 grass = tufts + (stones - MEAN_NOISE) * 1.3 / (1.0 + eyeDistance / 14.0);

  float nearness = fadeOut(0.375 * BLADE_RANGE, BLADE_RANGE, eyeDistance);
  vec2 detailUv = 0.75 * turned + 0.9 * vec2(patches.value, -broad.value);
  vec2 detail = vec2(MEAN_BLADES, MEAN_SPECKS);
  if (nearness > 0.0) detail = mix(detail, texture2D(skDetail, detailUv).rg, nearness);
  return Patterns(broad, patches, unpackNoise(tufts), unpackNoise(grass), unpackNoise(stones), detail.x, detail.y, nearness, eyeDistance);
}
`;
