/**
 * A water surface only mirrors the sky and the sun. What lies under it shades itself by the depth
 * above it, so the water needs no second pass over the scene.
 */
export const WATER_SURFACE = /* glsl */ `
// The colour and opacity of water with a given slope, a share of the sun on it, and a share of its horizon hidden by banks.
vec4 skWaterSurface(vec2 slope, float sunlit, float enclosed) {
  float range = length(skEye.xyz - skPoint);
  vec3 toEye = (skEye.xyz - skPoint) / range;
  vec3 upward = normalize(vec3(-slope.x, 1.0, -slope.y));
  vec3 mirrored = reflect(-toEye, upward);
  // Waves tilt toward the eye the faces that it can see, so distant water is never a perfect mirror.
  float rough = range / (range + 120.0);
  float grazing = 1.0 - clamp(max(dot(toEye, upward), 0.0) + 0.03 + 0.1 * rough, 0.0, 1.0);
  float mirror = 0.03 + 0.85 * pow(grazing, 5.0);
  vec3 sky = skSky(normalize(vec3(mirrored.x, abs(mirrored.y) + 0.02 + 0.16 * rough, mirrored.z)));
  sky = mix(sky, skDaylight() * vec3(0.03, 0.05, 0.028), enclosed * (1.0 - smoothstep(0.1, 0.3, mirrored.y)));
  // Far off, sparks merge into a broad path.
  float sunward = max(dot(mirrored, skSun.xyz), 0.0001);
  float sparks = mix(9.0, 0.7, sqrt(rough)) * pow(sunward, mix(2600.0, 110.0, sqrt(rough))) + 0.05 * pow(sunward, 30.0);
  vec3 glitter = sunlit * skSunColour.rgb * smoothstep(-0.01, 0.02, skSun.y) * (1.0 - skSun.w) * sparks;
  float haze = skHaze(skPoint);
  float opacity = mix(min(mirror + glitter.g, 1.0), 1.0, haze);
  vec3 light = mix(mirror * sky + glitter, skHazeColour(skPoint), haze) / opacity;
  return vec4(skDevelop(light), opacity);
}

// From below, the sky shows only in a circle overhead, and the rest mirrors the depths.
vec4 skWaterCeiling(vec2 slope) {
  vec3 ray = normalize(skPoint - skEye.xyz);
  float tilt = ray.y - 1.6 * dot(slope, ray.xz);
  vec3 depths = skDeepWater(vec3(ray.x, 0.1, ray.z)) * (0.9 + 3.5 * smoothstep(0.15, 0.65, tilt));
  vec3 light = mix(depths, 1.3 * skSky(ray) + 0.25 * skDaylight(), smoothstep(0.52, 0.7, tilt));
  return vec4(skDevelop(skThroughWater(light, skPoint)), 1.0);
}
`;
