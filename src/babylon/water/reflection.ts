import { CLOUDS } from "../sky/sky.js";

/**
 * A water surface only mirrors the sky and the sun. What lies under it shades itself by the depth
 * above it, so the water needs no second pass over the scene.
 */
export const WATER_SURFACE = /* glsl */ `
${CLOUDS}

// The colour and opacity of water with a given slope, and a share of the sun on it.
vec4 skWaterSurface(vec2 slope, float sunlit) {
  vec3 toEye = normalize(skEye.xyz - skPoint);
  vec3 upward = normalize(vec3(-slope.x, 1.0, -slope.y));
  vec3 mirrored = reflect(-toEye, upward);
  // Waves tilt toward the eye the faces that it can see, so distant water is never a perfect mirror.
  float grazing = 1.0 - clamp(abs(dot(toEye, upward)) + 0.07, 0.0, 1.0);
  float mirror = 0.035 + 0.85 * pow(grazing, 5.0);
  vec3 sky = skClouded(normalize(vec3(mirrored.x, abs(mirrored.y) + 0.16, mirrored.z)));
  float sunward = max(dot(mirrored, skSun.xyz), 0.0);
  vec3 glitter = sunlit * skSunColour.rgb * step(0.0, skSun.y) * (5.0 * pow(sunward, 900.0) + 0.16 * pow(sunward, 50.0));
  float haze = skHaze(skPoint);
  float opacity = mix(min(mirror + glitter.g, 1.0), 1.0, haze);
  vec3 light = mix(mirror * sky + glitter, skHazeColour(skPoint), haze) / opacity;
  return vec4(skDevelop(light), opacity);
}
`;
