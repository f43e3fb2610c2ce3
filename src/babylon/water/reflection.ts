import { float } from "../shading/shader.js";

/** The map of the land that water reflects: texels along a side, metres per texel, and the most height that it holds. */
export const [REFLECTION_MAP_SIZE, REFLECTION_TEXEL_METRES, MAX_REFLECTED_HEIGHT] = [256, 4, 400];

const REFLECTED_LAND = /* glsl */ `
const float REFLECTION_MAP_METRES = ${float(REFLECTION_MAP_SIZE * REFLECTION_TEXEL_METRES)};
const float MAX_REFLECTED_HEIGHT = ${float(MAX_REFLECTED_HEIGHT)};
// A reflected ray is tested against the land at these metres along it, each a share of the last.
const float FURTHEST_TEST = 340.0;
const float NEAREST_TEST = 7.0;
#if LOW
const float TEST_RATIO = 0.4;
#else
const float TEST_RATIO = 0.59;
#endif
const vec3 REFLECTED_ROCK = vec3(0.14, 0.135, 0.1);
const vec3 REFLECTED_FOREST = vec3(0.035, 0.06, 0.022);

struct Land {
  float height; // with its trees
  float sunVisibility;
  float canopy;
};

Land landAt(vec2 point) {
  vec4 texel = textureLod(skReflectionMap, (point - skReflectionMapCorner) / REFLECTION_MAP_METRES, 0.0);
  return Land(MAX_REFLECTED_HEIGHT * texel.r * texel.r, texel.g, texel.b);
}

// Marches a reflected ray over the map. Returns the land's colour, and how much of the sky it hides.
// Each ripple jitters the steps, or land at just one of them would be reflected as a blot.
vec4 reflectedLand(vec3 ray, float ripple) {
  float jitter = 0.76 + 0.96 * abs(fract(ripple) - 0.5);
  vec2 heading = normalize(ray.xz);
  float rise = abs(ray.y) / length(ray.xz);
  vec3 hit = vec3(0.0); // the sun visibility and the canopy, each times the last: the share that is hidden
  for (float along = FURTHEST_TEST; along > NEAREST_TEST; along *= TEST_RATIO) {
    Land land = landAt(skPosition.xz + along * jitter * heading);
    // Nearer land is blended over further. Its edge is soft, as the steps are far apart.
    float clearance = (skPosition.y + 0.6 + along * jitter * rise - land.height) / (2.0 + 0.08 * along);
    hit = mix(hit, vec3(land.sunVisibility, land.canopy, 1.0), fadeOut(-0.5, 0.5, clearance) * step(0.16, land.height));
  }
  if (hit.z <= 0.0) return vec4(0.0);
  vec2 seen = hit.xy / (hit.z + 0.001);
  vec3 light = skZenith + 0.5 * skHorizon + skSunColour * seen.x * (0.3 - 0.22 * dot(heading, skToSun.xz));
  // Ripples draw trunks and crags out into upright streaks.
  light *= 0.35 + 1.3 * noiseAt(1.6 * heading + 0.25 * rise).value;
  return vec4(light * mix(REFLECTED_ROCK, REFLECTED_FOREST, smoothstep(0.05, 0.35, seen.y)), hit.z);
}
`;

const SURFACE = /* glsl */ `
const float ROUGHENING_METRES = 120.0;
const float SPARK_SHARPNESS = 2600.0;
const float GLITTER_PATH_SHARPNESS = 110.0;

vec3 normalOfSlope(vec2 slope) {
  return normalize(vec3(-slope.x, 1.0, -slope.y));
}

// Lays light of some opacity over other light, as alpha blending would.
vec4 over(vec4 top, vec4 under) {
  float opacity = top.a + under.a * (1.0 - top.a);
  return vec4(mix(under.rgb, top.rgb, top.a / max(opacity, 0.0001)), opacity);
}

// The sun's reflection. Far off, sparks merge into a broad path.
vec3 glitter(vec3 reflected, float roughness) {
  float sunward = max(dot(reflected, skToSun), 0.0001);
  float merging = sqrt(roughness);
  float sparks = mix(5.0, 0.7, merging) * pow(sunward, mix(SPARK_SHARPNESS, GLITTER_PATH_SHARPNESS, merging));
  float sheen = 0.05 * squared(fourthPower(fourthPower(sunward)));
  return skSunColour * (sparks + sheen) * smoothstep(-0.01, 0.02, skToSun.y) * (1.0 - skOvercast);
}

// The light that water with a given slope reflects, and how much that hides. It follows Schlick's Fresnel term.
vec4 waterSurface(vec2 slope, float baseReflectance) {
  float eyeDistance = distance(skEye, skPosition);
  vec3 toEye = (skEye - skPosition) / eyeDistance;
  vec3 normal = normalOfSlope(slope);
  vec3 reflected = reflect(-toEye, normal);
  // Waves tilt toward the eye the faces that it can see, so distant water is never a perfect mirror.
  float roughness = eyeDistance / (eyeDistance + ROUGHENING_METRES);
  float grazing = 1.0 - saturated(max(dot(toEye, normal), 0.0) + 0.03 + 0.1 * roughness);
  float reflectance = baseReflectance + 0.85 * grazing * fourthPower(grazing);
  // Still water, which reflects more, is given the paler sky from lower down.
  float elevation = mix(abs(reflected.y) + 0.02 + 0.16 * roughness, 0.12, 3.0 * baseReflectance);
  vec3 sky = clearSky(normalize(vec3(reflected.x, elevation, reflected.z)));

  // Land is reflected in a calmer surface, most of all far off, or it would break up into blots.
  float calm = 0.08 + 0.45 * smoothstep(0.0, 0.35, toEye.y);
  vec4 shore = reflectedLand(reflect(-toEye, normalOfSlope(calm * slope)), 3.5 * (slope.x + slope.y) + 5.0 * log(eyeDistance));
  reflectance += 0.2 * shore.a * (1.0 - reflectance) * grazing * smoothstep(15.0, 60.0, eyeDistance);
  vec3 sun = glitter(reflected, roughness) * landAt(skPosition.xz).sunVisibility * (1.0 - shore.a) * cloudShadow(skPosition);
  float opacity = min(reflectance + sun.g, 1.0);
  return vec4((reflectance * mix(sky, shore.rgb, shore.a) + sun) / opacity, opacity);
}

// What lies under the water is hazed already, so haze here adds to the opacity too.
vec4 hazed(vec4 light) {
  Medium haze = hazeBefore(skPosition);
  float opacity = mix(1.0, light.a, haze.transmittance.g);
  return vec4(lightThrough(haze, light.rgb * light.a) / opacity, opacity);
}

// From below, the sky shows only in a circle overhead (Snell's window), and the rest reflects the depths.
vec4 waterUnderside(vec2 slope) {
  vec3 ray = normalize(skPosition - skEye);
  float tilt = ray.y - 1.6 * dot(slope, ray.xz);
  vec3 depths = deepWater(vec3(ray.x, 0.1, ray.z)) * (0.9 + 3.5 * smoothstep(0.15, 0.65, tilt));
  vec3 window = 1.3 * clearSky(ray) + 0.25 * skDaylight;
  return vec4(lightThrough(waterBefore(skPosition), mix(depths, window, smoothstep(0.52, 0.7, tilt))), 1.0);
}
`;

/**
 * Shader source for water, which reflects only the sky, the sun and the land. What lies under it shades itself by its
 * depth, so water needs no second pass over the scene.
 */
export const WATER = REFLECTED_LAND + SURFACE;
