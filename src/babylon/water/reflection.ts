// Shared shader inputs:
// - skSun: the direction to the sun in xyz, and how overcast it is in w.
// - skNoise: fractal noise in r, its slopes in gb, and the distance to a Voronoi edge in a.

/**
 * The map of the land that water reflects: texels along a side, metres per texel, and the most height that it holds.
 */
export const [REFLECTION_MAP_SIZE, REFLECTION_TEXEL_METRES, MAX_REFLECTED_HEIGHT] = [256, 4, 400];

/** Metres along a reflected ray at which it is tested against the land, furthest first. */
const MARCH_DISTANCES = [340, 215, 135, 84, 52, 31, 17, 8];

/** GLSL for one ray-marching step, which blends nearer land over further. Its edge is soft, as steps are far apart. */
function marchStep(distance: number): string {
  return /* glsl */ `
  landTexel = landAt(skPosition.xz + ${distance}.0 * jitter * heading);
  coverage = smoothstep(-0.5, 0.5, (${MAX_REFLECTED_HEIGHT}.0 * landTexel.r * landTexel.r - skPosition.y - 0.6 - ${distance}.0 * jitter * rise) / ${(2 + 0.08 * distance).toFixed(2)});
  hit = mix(hit, vec3(landTexel.gb, 1.0), coverage * step(0.02, landTexel.r));`;
}

/**
 * Shader functions for water, which reflects only the sky, the sun and the land. What lies under it shades itself by
 * its depth, so water needs no second pass over the scene.
 *
 * `reflectionMap` holds the square root of the land's height, its sun visibility, and its canopy cover.
 */
export const WATER_FUNCTIONS = /* glsl */ `
vec4 landAt(vec2 point) {
  return textureLod(reflectionMap, (point - skReflectionMap.xy) * skReflectionMap.z, 0.0);
}

// Marches a reflected ray over the map. Returns the land's colour, and how much of the sky it hides.
// Each ripple jitters the step distances, or land at just one of them would be reflected as a blot.
vec4 reflectedLand(vec3 ray, float ripple) {
  float jitter = 0.76 + 0.96 * abs(fract(ripple) - 0.5);
  vec2 heading = normalize(ray.xz);
  float rise = abs(ray.y) / length(ray.xz);
  vec3 hit = vec3(0.0);
  vec4 landTexel = vec4(0.0);
  float coverage = 0.0;
  ${MARCH_DISTANCES.map(marchStep).join("")}
  vec2 land = hit.xy / (hit.z + 0.001);
  float frontal = 0.3 - 0.22 * dot(heading, skSun.xz);
  vec3 light = skZenith.rgb + 0.5 * skHorizon.rgb + skSunColour.rgb * land.x * frontal;
  // Ripples draw trunks and crags out into upright streaks.
  light *= 0.35 + 1.3 * texture2D(skNoise, 1.6 * heading + vec2(0.25 * rise)).r;
  return vec4(light * mix(vec3(0.14, 0.135, 0.1), vec3(0.035, 0.06, 0.022), smoothstep(0.05, 0.35, land.y)), hit.z);
}

// The colour and opacity of water with a given slope. Reflectance follows Schlick's Fresnel term.
vec4 skWaterSurface(vec2 slope, float baseReflectance) {
  float eyeDistance = length(skEye.xyz - skPosition);
  vec3 toEye = (skEye.xyz - skPosition) / eyeDistance;
  vec3 waterNormal = normalize(vec3(-slope.x, 1.0, -slope.y));
  vec3 reflected = reflect(-toEye, waterNormal);
  // Waves tilt toward the eye the faces that it can see, so distant water is never a perfect mirror.
  float rough = eyeDistance / (eyeDistance + 120.0);
  float grazing = 1.0 - clamp(max(dot(toEye, waterNormal), 0.0) + 0.03 + 0.1 * rough, 0.0, 1.0);
  float reflectance = baseReflectance + 0.85 * pow(grazing, 5.0);
  vec3 sky = skSky(normalize(vec3(reflected.x, abs(reflected.y) + 0.02 + 0.16 * rough, reflected.z)));
  // Land is reflected in a calmer surface, most of all far off, or it would break up into blots.
  float calm = 0.08 + 0.45 * smoothstep(0.0, 0.35, toEye.y);
  vec4 shore = reflectedLand(reflect(-toEye, normalize(vec3(-calm * slope.x, 1.0, -calm * slope.y))), 3.5 * (slope.x + slope.y) + 5.0 * log(eyeDistance));
  sky = mix(mix(sky, skSky(normalize(vec3(reflected.x, 0.12, reflected.z))), 3.0 * baseReflectance), shore.rgb, shore.a);
  reflectance += 0.2 * shore.a * (1.0 - reflectance) * grazing * smoothstep(15.0, 60.0, eyeDistance);
  float sunVisibility = landAt(skPosition.xz).g * (1.0 - shore.a) * skCloudShadow(skPosition);
  // Far off, sparks merge into a broad path.
  float sunward = max(dot(reflected, skSun.xyz), 0.0001);
  float sparks = mix(5.0, 0.7, sqrt(rough)) * pow(sunward, mix(2600.0, 110.0, sqrt(rough))) + 0.05 * pow(sunward, 30.0);
  vec3 glitter = sunVisibility * skSunColour.rgb * smoothstep(-0.01, 0.02, skSun.y) * (1.0 - skSun.w) * sparks;
  float haze = skHaze(skPosition);
  float opacity = mix(min(reflectance + glitter.g, 1.0), 1.0, haze);
  vec3 light = mix(reflectance * sky + glitter, skHazeColour(skPosition), haze) / opacity;
  return vec4(skToneMap(light), opacity);
}

// From below, the sky shows only in a circle overhead (Snell's window), and the rest reflects the depths.
vec4 skWaterUnderside(vec2 slope) {
  vec3 ray = normalize(skPosition - skEye.xyz);
  float tilt = ray.y - 1.6 * dot(slope, ray.xz);
  vec3 depths = skDeepWater(vec3(ray.x, 0.1, ray.z)) * (0.9 + 3.5 * smoothstep(0.15, 0.65, tilt));
  vec3 light = mix(depths, 1.3 * skSky(ray) + 0.25 * skDaylight(), smoothstep(0.52, 0.7, tilt));
  return vec4(skToneMap(skThroughWater(light, skPosition)), 1.0);
}
`;
